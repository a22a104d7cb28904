// Arithmetic on ranges of integers, with no limit on their width.
import type { BinaryOperator } from '../../syntax/tree';
import { applyToIntegers } from '../expressions/folding';

/** Both ends are included. Every ordinal type is one. */
export interface Interval {
  readonly low: bigint;
  readonly high: bigint;
}

export function exactly(value: bigint): Interval {
  return { low: value, high: value };
}

export function onlyValueOf(interval: Interval | undefined): bigint | undefined {
  return interval && interval.low === interval.high ? interval.low : undefined;
}

export function contains(outer: Interval, inner: Interval): boolean {
  return outer.low <= inner.low && inner.high <= outer.high;
}

export function least(one: bigint, other: bigint): bigint {
  return one < other ? one : other;
}

export function greatest(one: bigint, other: bigint): bigint {
  return one > other ? one : other;
}

export function union(one: Interval, other: Interval): Interval {
  return { low: least(one.low, other.low), high: greatest(one.high, other.high) };
}

export function intersection(one: Interval, other: Interval): Interval | undefined {
  const common = { low: greatest(one.low, other.low), high: least(one.high, other.high) };
  return common.low <= common.high ? common : undefined;
}

export function negated({ low, high }: Interval): Interval {
  return { low: -high, high: -low };
}

export function magnitudeOf({ low, high }: Interval): Interval {
  return { low: greatest(0n, greatest(low, -high)), high: greatest(-low, high) };
}

function overCorners(left: Interval, right: Interval, apply: (one: bigint, other: bigint) => bigint): Interval {
  return [left.low, left.high]
    .flatMap((one) => [exactly(apply(one, right.low)), exactly(apply(one, right.high))])
    .reduce(union);
}

function quotientOf(left: Interval, right: Interval): Interval {
  if (right.low > 0n || right.high < 0n) return overCorners(left, right, (one, other) => one / other);
  const whole = union(left, exactly(0n));
  return right.low === 0n ? whole : union(whole, negated(left));
}

/** It takes the sign of the dividend. */
function remainderOf(left: Interval, right: Interval): Interval {
  const limit = greatest(magnitudeOf(right).high - 1n, 0n);
  return { low: greatest(least(left.low, 0n), -limit), high: least(greatest(left.high, 0n), limit) };
}

function bitwise(operator: BinaryOperator, left: Interval, right: Interval): Interval {
  const masks = [left, right].filter(({ low }) => low >= 0n);
  if (operator === 'and' && masks.length > 0) return { low: 0n, high: masks.map(({ high }) => high).reduce(least) };
  const { low, high } = union(left, right);
  const bound = 1n << BigInt(greatest(high, -low - 1n).toString(2).length);
  return { low: low < 0n ? -bound : 0n, high: bound - 1n };
}

/** A count of 64 already leaves every integer type. */
const shiftCounts: Interval = { low: 0n, high: 64n };

/** Undefined where the result depends on the width, as when a negative number is shifted right. */
export function applyToIntervals(operator: BinaryOperator, left: Interval, right: Interval): Interval | undefined {
  const [one, other] = [onlyValueOf(left), onlyValueOf(right)];
  const value = one === undefined || other === undefined ? undefined : applyToIntegers(operator, one, other);
  if (value !== undefined) return exactly(value);
  switch (operator) {
    case '+':
      return { low: left.low + right.low, high: left.high + right.high };
    case '-':
      return { low: left.low - right.high, high: left.high - right.low };
    case '*':
      return overCorners(left, right, (first, second) => first * second);
    case 'div':
      return quotientOf(left, right);
    case 'mod':
      return remainderOf(left, right);
    case 'and':
    case 'or':
    case 'xor':
      return bitwise(operator, left, right);
    case 'shl':
      return overCorners(left, intersection(right, shiftCounts) ?? shiftCounts, (first, count) => first << count);
    case 'shr':
      if (left.low < 0n) return undefined;
      return overCorners(left, intersection(right, shiftCounts) ?? shiftCounts, (first, count) => first >> count);
    default:
      return undefined;
  }
}
