// What the rules about `for` loops share.
import { typeOfSymbol } from '../../semantics/declarations/symbol-types';
import type { DeclaredSymbol } from '../../semantics/model/symbols';
import { unmodelledType, type IntegerType, type Type } from '../../semantics/model/types';
import type { Ranges } from '../../semantics/ranges/ranges';
import type { Expression, For } from '../../syntax/tree';
import type { RuleContext } from '../rule';

export interface Counter {
  readonly symbol: DeclaredSymbol | undefined;
  readonly type: Type;
}

export function counterOf(context: RuleContext, { counter }: For): Counter {
  if (counter.kind !== 'variableDeclaration')
    return { symbol: context.operandOf(counter).symbol, type: context.typeOf(counter) };
  const symbol = counter.names[0] && context.facts.declarations.get(counter.names[0]);
  return { symbol, type: symbol ? typeOfSymbol(symbol) : unmodelledType };
}

/** The loop runs while the first is at most the second. */
export function boundsOf({ from, to, isDownward }: For): readonly [Expression, Expression] {
  return isDownward ? [to, from] : [from, to];
}

/** Whether the bound may be below 0, and reach the counter as a large number. */
export function mayTurnPositive(ranges: Ranges, bound: Expression, counter: IntegerType): boolean {
  const [type, ideal] = [ranges.typeOf(bound), ranges.unwrapped(bound)];
  if (!type || !ideal || ideal.low >= 0n) return false;
  return counter.low >= 0n || (type.low >= 0n && type.size < counter.size);
}

/** Whether the bound is unsigned, and may reach a signed counter as a negative number. */
export function mayTurnNegative(ranges: Ranges, bound: Expression, counter: IntegerType): boolean {
  const actual = ranges.actual(bound);
  const limit = 1n << BigInt(counter.size * 8 - 1);
  return (
    counter.low < 0n && actual !== undefined && actual.low >= 0n && actual.high >= limit && actual.high <= 2n * limit
  );
}
