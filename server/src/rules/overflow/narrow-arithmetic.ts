// Finds the operations in an expression that are computed in 32 bits and may not fit there.
import type { Facts } from '../../semantics/model/facts';
import {
  applyToIntervals,
  contains,
  exactly,
  magnitudeOf,
  onlyValueOf,
  type Interval,
} from '../../semantics/ranges/interval';
import type { Ranges } from '../../semantics/ranges/ranges';
import { libraryRoutineOf, withoutParentheses } from '../../semantics/ranges/shapes';
import type { Type } from '../../semantics/model/types';
import type { BinaryOperator, Expression } from '../../syntax/tree';

/** Up to this factor the variable has to be in the millions before the product overflows. */
const smallFactor = 1024n;

/** A wrong operand makes these wrong. `and` is not among them: the bits that a mask keeps are right. */
const carriers: ReadonlySet<BinaryOperator> = new Set(['+', '-', '*', '/', 'div', 'mod', 'shl', 'shr', 'or', 'xor']);

export function isWide(type: Type): boolean {
  return type.kind === 'float' || (type.kind === 'integer' && type.size === 8);
}

/** The operands whose value flows into the node's. */
export function operandsOf(facts: Facts, node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'parenthesized':
      return [node.inner];
    case 'unary':
      return node.operator === '-' || node.operator === '+' ? [node.operand] : [];
    case 'binary':
      if (!carriers.has(node.operator)) return [];
      return node.operator === 'shl' || node.operator === 'shr' ? [node.left] : [node.left, node.right];
    case 'ifExpression':
      return [node.whenTrue, node.whenFalse];
    case 'call':
      return /^(sqr|abs)$/.test(libraryRoutineOf(facts, node) ?? '') ? node.arguments : [];
    default:
      return [];
  }
}

export function isProduct(facts: Facts, node: Expression): boolean {
  return node.kind === 'binary'
    ? node.operator === '*' || node.operator === 'shl'
    : libraryRoutineOf(facts, node) === 'sqr';
}

/** The operations under a node, left to right, each before its own operands. */
export function operationsIn(
  facts: Facts,
  root: Expression,
  enters: (node: Expression) => boolean = () => true,
): Expression[] {
  const found: Expression[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const operands = operandsOf(facts, node);
    if (operands.length > 0) found.push(node);
    if (enters(node)) pending.push(...operands.toReversed());
  }
  return found;
}

export interface Overflow {
  /** The operation whose result may not fit. */
  readonly node: Expression;
  /** `certain`: the values are known. `remote`: only a variable times a small constant. */
  readonly risk: 'certain' | 'possible' | 'remote';
}

export class NarrowArithmetic {
  private readonly shares = new Map<Expression, Interval | undefined>();

  constructor(
    private readonly facts: Facts,
    private readonly ranges: Ranges,
  ) {}

  /** The gravest overflow in an expression of 32 bits. */
  overflowIn(root: Expression): Overflow | undefined {
    const operations = operationsIn(this.facts, root).filter(({ kind }) => kind !== 'parenthesized');
    const overflowing = operations.toReversed().filter((node) => this.mayOverflow(node));
    const certain = overflowing.findLast((node) => onlyValueOf(this.ranges.ideal(node)) !== undefined);
    if (certain) return { node: certain, risk: 'certain' };
    const isGrave = (node: Expression): boolean =>
      isProduct(this.facts, node)
        ? !this.isSmallMultiple(node)
        : operationsIn(this.facts, node).some((each) => isProduct(this.facts, each) && !this.isSmallMultiple(each));
    const grave =
      overflowing.findLast((node) => isProduct(this.facts, node) && isGrave(node)) ??
      overflowing.slice(-1).find(isGrave);
    const node = grave ?? overflowing.at(-1);
    return node && { node, risk: grave ? 'possible' : 'remote' };
  }

  /** Operands come first, so that the share of each is known. */
  private mayOverflow(node: Expression): boolean {
    const { ranges, facts } = this;
    const type = ranges.typeOf(node);
    const result = ranges.unwrapped(node);
    if (type?.kind !== 'integer' || type.size === 8 || !result) return false;
    // The compiler folds constants in 64 bits, but for Delphi's shifts.
    if (facts.operands.get(node)?.isConstant)
      return isProduct(facts, node) && onlyValueOf(result) !== onlyValueOf(ranges.actual(node));
    if (isProduct(facts, node)) this.shares.set(node, ranges.actual(node));
    const isSum = node.kind === 'binary' && (node.operator === '+' || node.operator === '-');
    if (!isSum) return isProduct(facts, node) && !contains(type, result);
    // In `Offset + R * G` the risk is that of any sum. Only what the products add counts.
    const [left, right] = [node.left, node.right].map((side) => this.shares.get(withoutParentheses(side)));
    const share = (left ?? right) && applyToIntervals(node.operator, left ?? exactly(0n), right ?? exactly(0n));
    this.shares.set(node, share);
    const isSumOfProducts =
      left !== undefined && right !== undefined && share !== undefined && magnitudeOf(share).high > type.high;
    return !contains(type, result) && (onlyValueOf(result) !== undefined || isSumOfProducts);
  }

  private isSmallMultiple(product: Expression): boolean {
    let factor = 1n;
    let variables = 0;
    const pending = [product];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const node = withoutParentheses(next);
      const value = onlyValueOf(this.ranges.actual(node));
      if (value !== undefined) factor *= value < 0n ? -value : value;
      else if (node.kind === 'binary' && node.operator === '*') pending.push(node.left, node.right);
      else if (node.kind === 'binary' && node.operator === 'shl') {
        const count = onlyValueOf(this.ranges.actual(node.right));
        if (count === undefined || count < 0n || count > 31n) return false;
        factor <<= count;
        pending.push(node.left);
      } else variables += isProduct(this.facts, node) ? 2 : 1;
    }
    return variables <= 1 && factor <= smallFactor;
  }
}
