// The values that an ordinal expression can have, given what is known of the variables that it reads.
import type { Binary, Call, Expression, Unary } from '../../syntax/tree';
import type { Facts } from '../model/facts';
import { ordinalValueOf, type Operand } from '../model/operand';
import type { OrdinalType } from '../model/types';
import type { Scope } from '../names/scope';
import { isOrdinal, wrapTo } from '../types/predicates';
import {
  applyToIntervals,
  contains,
  exactly,
  greatest,
  intersection,
  least,
  magnitudeOf,
  negated,
  onlyValueOf,
  union,
  type Interval,
} from './interval';
import { castArgumentOf, libraryRoutineOf } from './shapes';

/** Deeper operands count as their whole type. Only generated code nests this far. */
const maxDepth = 100;

/** The library's lists and strings measure themselves under these names. */
const measures = new Set(['count', 'length', 'size']);

type Measure = (node: Expression) => Interval | undefined;

/** Each range is undefined where the expression is not ordinal, or is a constant whose value we do not know. */
export class Ranges {
  private readonly facts: Facts;
  private readonly computed = new Map<Expression, Interval | undefined>();
  private depth = 0;

  /** `reads` holds what is known of a variable at the node that reads it. */
  constructor(
    private readonly scope: Scope,
    private readonly reads: ReadonlyMap<Expression, Interval>,
  ) {
    this.facts = scope.facts;
  }

  /** What the program computes, after any wrapping. */
  readonly actual: Measure = (node) => {
    if (!this.computed.has(node)) this.computed.set(node, this.computeActual(node));
    return this.computed.get(node);
  };

  /** What the operation gives for its actual operands, before it is cut to its own type. */
  readonly unwrapped: Measure = (node) => this.operate(node, this.actual) ?? this.actual(node);

  /** What arithmetic on paper gives, with no wrapping anywhere in it. */
  readonly ideal: Measure = (node) => this.operate(node, this.ideal) ?? this.actual(node);

  /** The type whose width and sign the operation is computed in. */
  typeOf(node: Expression): OrdinalType | undefined {
    const type = this.facts.operands.get(node)?.type;
    if (!type || !isOrdinal(type) || (type.kind === 'enum' && type.hasUnknownValues)) return undefined;
    // A shift keeps its operand unsigned, though a Byte would fit in an Integer.
    const shifted = node.kind === 'binary' && node.operator === 'shl' ? this.facts.operands.get(node.left) : undefined;
    const isUnsigned = shifted?.type.kind === 'integer' && shifted.type.low >= 0n && !shifted.isConstant;
    return isUnsigned && type.size === 4 ? this.scope.primitives.uint32 : type;
  }

  private computeActual(node: Expression): Interval | undefined {
    const operand = this.facts.operands.get(node);
    const type = this.typeOf(node);
    if (!operand || !type) return undefined;
    const value = ordinalValueOf(operand) ?? this.valueOfTypedConstant(operand);
    if (value !== undefined) return exactly(value);
    if (operand.isConstant) return undefined;
    if (node.kind === 'parenthesized') return this.actual(node.inner);
    const declared = this.declaredRangeOf(node, operand, type);
    const known = this.reads.get(node);
    if (known) return intersection(known, declared) ?? known;
    const cast = castArgumentOf(this.facts, node);
    const result = cast ? this.actual(cast) : (this.shiftAsMachine(node, type) ?? this.operate(node, this.actual));
    if (!result) return this.hasUnknownOperand(node) ? undefined : declared;
    if (contains(type, result)) return result;
    const only = onlyValueOf(result);
    return only === undefined ? declared : exactly(wrapTo(type, only));
  }

  private hasUnknownOperand(node: Expression): boolean {
    return (
      node.kind === 'binary' && [node.left, node.right].some((side) => this.computed.has(side) && !this.actual(side))
    );
  }

  private valueOfTypedConstant({ symbol, isReadOnly }: Operand): bigint | undefined {
    const declaration = symbol?.kind === 'variable' && isReadOnly ? symbol.declaration : undefined;
    if (declaration?.kind !== 'constantDeclaration' || symbol?.scope.unit !== this.scope.unit) return undefined;
    return ordinalValueOf(symbol.scope.facts.operands.get(declaration.value));
  }

  private declaredRangeOf(node: Expression, { symbol }: Operand, type: OrdinalType): Interval {
    const routine = libraryRoutineOf(this.facts, node);
    if (routine === 'high') return { low: -1n, high: type.high - 1n };
    const isMeasure = symbol?.scope.unit.libraryKey !== undefined && measures.has(symbol.identifier.key);
    const isCount = isMeasure || routine === 'length' || routine === 'pos' || routine === 'paramcount';
    return { low: isCount ? 0n : type.low, high: type.high };
  }

  /** The processor takes the count modulo the width, and shifts zeros in from the left. */
  private shiftAsMachine(node: Expression, type: OrdinalType): Interval | undefined {
    if (node.kind !== 'binary' || (node.operator !== 'shl' && node.operator !== 'shr') || this.depth > maxDepth)
      return undefined;
    const bits = type.size * 8;
    const [value, count] = this.deeper(() => [this.actual(node.left), this.actual(node.right)]);
    if (!value || !count) return undefined;
    const counts = { low: 0n, high: BigInt(bits - 1) };
    const [onlyValue, onlyCount] = [onlyValueOf(value), onlyValueOf(count)];
    const taken =
      onlyCount === undefined ? (contains(counts, count) ? count : counts) : exactly(onlyCount & counts.high);
    if (node.operator === 'shl' || value.low >= 0n) return applyToIntervals(node.operator, value, taken);
    const unsigned =
      onlyValue === undefined ? { low: 0n, high: BigInt.asUintN(bits, -1n) } : exactly(BigInt.asUintN(bits, onlyValue));
    return applyToIntervals('shr', unsigned, taken);
  }

  private deeper<Result>(compute: () => Result): Result {
    this.depth++;
    const result = compute();
    this.depth--;
    return result;
  }

  /** Undefined for a node that is no operation on ordinals. */
  private operate(node: Expression, measure: Measure): Interval | undefined {
    if (this.depth > maxDepth || !this.typeOf(node)) return undefined;
    return this.deeper(() => {
      switch (node.kind) {
        case 'parenthesized':
          return measure(node.inner);
        case 'unary':
          return this.operateUnary(node, measure);
        case 'binary':
          return this.operateBinary(node, measure);
        case 'call':
          return this.operateCall(node, measure);
        case 'ifExpression': {
          const [one, other] = [measure(node.whenTrue), measure(node.whenFalse)];
          return one && other && union(one, other);
        }
        default:
          return undefined;
      }
    });
  }

  private operateUnary(node: Unary, measure: Measure): Interval | undefined {
    if (node.operator !== '-' && node.operator !== '+') return undefined;
    const range = measure(node.operand);
    return range && node.operator === '-' ? negated(range) : range;
  }

  private operateBinary(node: Binary, measure: Measure): Interval | undefined {
    if (this.typeOf(node)?.kind !== 'integer') return undefined;
    const [left, right] = [measure(node.left), measure(node.right)];
    return left && right && applyToIntervals(node.operator, left, right);
  }

  private operateCall(node: Call, measure: Measure): Interval | undefined {
    const routine = libraryRoutineOf(this.facts, node) ?? libraryRoutineOf(this.facts, node, 'math');
    const [first, second, third] = routine ? node.arguments.map(measure) : [];
    if (routine === 'ensurerange') return second && third && union(second, third);
    if (!first) return undefined;
    switch (routine) {
      case 'ord':
        return first;
      case 'succ':
      case 'pred':
        return applyToIntervals(routine === 'succ' ? '+' : '-', first, exactly(1n));
      case 'abs':
        return magnitudeOf(first);
      case 'sqr':
        return applyToIntervals('*', magnitudeOf(first), magnitudeOf(first));
      case 'random':
        return first.low >= 0n ? { low: 0n, high: greatest(first.high - 1n, 0n) } : undefined;
      case 'min':
      case 'max': {
        const pick = routine === 'min' ? least : greatest;
        return second && { low: pick(first.low, second.low), high: pick(first.high, second.high) };
      }
      default:
        return undefined;
    }
  }
}
