// Operators written side by side with no parentheses, and how their author meant them to group.
import { isRelational } from '../../semantics/expressions/operators';
import { isOpaque } from '../../semantics/types/predicates';
import type { Binary, BinaryOperator, Expression, Node, Unary } from '../../syntax/tree';
import type { Span } from '../../text/span';
import type { RuleContext } from '../rule';

/** In the order written: `links[i]` stands between `terms[i]` and `terms[i + 1]`. */
export interface Chain {
  readonly terms: readonly Expression[];
  readonly links: readonly Binary[];
}

export function chainOf(root: Binary, isLink: (node: Binary) => boolean = () => true): Chain {
  const terms: Expression[] = [];
  const links: Binary[] = [];
  const pending: Binary[] = [];
  for (let node: Expression | undefined = root; node;) {
    for (; node.kind === 'binary' && isLink(node); node = node.left) pending.push(node);
    terms.push(node);
    const link = pending.pop();
    if (link) links.push(link);
    node = link?.right;
  }
  return { terms, links };
}

function isLogical(operator: BinaryOperator): boolean {
  return operator === 'and' || operator === 'or' || operator === 'xor';
}

export function isComparison(node: Node | undefined): boolean {
  return node?.kind === 'binary' && isRelational(node.operator);
}

/** Whether the compiler refuses this operator, though it knows its operands. */
export function isRefused(context: RuleContext, node: Binary | Unary): boolean {
  return (
    isOpaque(context.typeOf(node)) &&
    context.facts.problems.some((problem) => problem.kind === 'invalidOperator' && problem.node === node)
  );
}

/** A `not` before a value that is known not to be Boolean. */
export function isComplement(context: RuleContext, node: Expression): node is Unary {
  if (node.kind !== 'unary' || node.operator !== 'not') return false;
  return context.typeOf(node.operand).kind === 'integer' || isRefused(context, node);
}

export interface Regrouping {
  /** The `and`, `or` and `xor` that were meant to join whole tests. */
  readonly joints: readonly Binary[];
  /** The comparisons that need parentheses. */
  readonly comparisons: readonly Span[];
}

/** Undefined unless the chain reads as tests joined by logical operators. */
export function regroup(context: RuleContext, { terms, links }: Chain): Regrouping | undefined {
  const kinds = terms.map((term) => context.typeOf(term).kind);
  const kindAt = (index: number): string => kinds[index] ?? 'unknown';
  const joints = new Set<number>();
  let previous: number | undefined;
  let candidates: number[] = [];
  for (const [index, { operator }] of links.entries()) {
    if (isLogical(operator)) {
      candidates.push(index);
      if (kindAt(index) === 'boolean' || kindAt(index + 1) === 'boolean') joints.add(index);
    } else if (isRelational(operator)) {
      // Two comparisons need a joint between them. In `A = 1 and B and 4 = 4` the second `and` is a mask.
      if (previous !== undefined && !candidates.some((each) => joints.has(each))) {
        const isMask = (each: number): boolean => kindAt(each) === 'integer' && kindAt(each + 1) === 'integer';
        const joint =
          candidates.find((each) => !isMask(each)) ??
          candidates.find((each) => !isConstant(context, terms[each + 1])) ??
          candidates[0];
        if (joint === undefined) return undefined;
        joints.add(joint);
      }
      previous = index;
      candidates = [];
    }
  }
  if (joints.size === 0) return undefined;
  const comparisons: Span[] = [];
  let first = 0;
  for (const last of [...[...joints].sort((one, other) => one - other), links.length]) {
    const [opening, closing] = [terms[first], terms[last]];
    if (!opening || !closing) return undefined;
    if (links.slice(first, last).some(isComparison)) {
      const isNegated = isComplement(context, opening) && isComparison(links[first]);
      comparisons.push({ start: isNegated ? opening.operand.start : opening.start, end: closing.end });
    } else if (first !== last || !['boolean', 'unknown', 'variant'].includes(kindAt(first))) {
      return undefined;
    }
    first = last + 1;
  }
  return { joints: links.filter((_, index) => joints.has(index)), comparisons };
}

function isConstant(context: RuleContext, node: Expression | undefined): boolean {
  return node !== undefined && context.operandOf(node).isConstant === true;
}
