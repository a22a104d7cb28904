// `Q := X div K; Dec(X, Q * K)` leaves a remainder in X, which intervals alone cannot tell.
import type { Expression, Statement } from '../../syntax/tree';
import type { Facts } from '../model/facts';
import { ordinalValueOf } from '../model/operand';
import type { Interval } from './interval';
import type { Places } from './places';
import { libraryRoutineOf, withoutParentheses } from './shapes';

/** What the statement takes from, and how much. */
function subtractionIn(facts: Facts, places: Places, node: Statement): readonly (Expression | undefined)[] {
  if (node.kind === 'expressionStatement' && node.expression.kind === 'call')
    return libraryRoutineOf(facts, node.expression) === 'dec' ? node.expression.arguments : [];
  if (node.kind !== 'assignment' || node.value.kind === 'assignment') return [];
  const { operator, target, value } = node;
  if (operator === '-=') return [target, value];
  const isDifference = operator === ':=' && value.kind === 'binary' && value.operator === '-';
  return isDifference && places.of(value.left)?.key === places.of(target)?.key ? [target, value.right] : [];
}

export function remainderAfter(
  facts: Facts,
  places: Places,
  [first, second]: readonly [Statement, Statement],
): { readonly target: Expression; readonly range: Interval } | undefined {
  if (first.kind !== 'assignment' || first.value.kind !== 'binary' || first.value.operator !== 'div') return undefined;
  const divisor = ordinalValueOf(facts.operands.get(first.value.right));
  const [target, amount] = divisor !== undefined && divisor > 0n ? subtractionIn(facts, places, second) : [];
  const product = amount && withoutParentheses(amount);
  if (!divisor || !target || product?.kind !== 'binary' || product.operator !== '*') return undefined;
  const isSame = (one: Expression, other: Expression): boolean =>
    places.of(one) !== undefined && places.of(one)?.key === places.of(other)?.key;
  const factors = [product.left, product.right];
  const isRemainder =
    isSame(target, first.value.left) &&
    factors.some((factor) => isSame(factor, first.target)) &&
    factors.some((factor) => facts.operands.get(factor)?.value === divisor);
  const type = facts.operands.get(target)?.type;
  const low = type?.kind === 'integer' && type.low >= 0n ? 0n : 1n - divisor;
  return isRemainder ? { target, range: { low, high: divisor - 1n } } : undefined;
}
