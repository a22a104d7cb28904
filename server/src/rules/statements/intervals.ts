// The constant values that a `case` label or a set element covers.
import type { Expression } from '../../syntax/tree';
import type { RuleContext } from '../rule';

export interface Interval {
  readonly node: Expression;
  readonly low: bigint | string;
  readonly high: bigint | string;
}

function boundOf(node: Expression, asText: boolean, context: RuleContext): bigint | string | undefined {
  const { value, type } = context.operandOf(node);
  if (!asText) return typeof value === 'bigint' ? value : undefined;
  if (typeof value === 'bigint' && type.kind === 'char') return String.fromCharCode(Number(value));
  return typeof value === 'string' ? value : undefined;
}

/** Those whose values are known, in the order of the text. */
export function intervalsOf(nodes: readonly Expression[], asText: boolean, context: RuleContext): Interval[] {
  return nodes.flatMap((node) => {
    const low = boundOf(node.kind === 'range' ? node.low : node, asText, context);
    const high = node.kind === 'range' ? boundOf(node.high, asText, context) : low;
    return low === undefined || high === undefined ? [] : { node, low, high };
  });
}

export interface Overlap {
  readonly earlier: Expression;
  readonly later: Expression;
  readonly value: bigint | string;
}

/** One for each interval that repeats a value of one before it in the text. */
export function overlapsOf(intervals: readonly Interval[]): Overlap[] {
  const ascending = intervals
    .filter(({ low, high }) => low <= high)
    .sort((one, other) => (one.low < other.low ? -1 : one.low > other.low ? 1 : 0));
  const overlaps = new Map<Expression, Overlap>();
  let furthest: Interval | undefined;
  for (const interval of ascending) {
    if (furthest && interval.low <= furthest.high) {
      const [earlier, later] =
        furthest.node.start < interval.node.start ? [furthest.node, interval.node] : [interval.node, furthest.node];
      if (!overlaps.has(later)) overlaps.set(later, { earlier, later, value: interval.low });
    }
    if (!furthest || interval.high > furthest.high) furthest = interval;
  }
  return [...overlaps.values()];
}
