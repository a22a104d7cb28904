// Looks through what does not change a value.
import type { Expression } from '../../syntax/tree';
import type { Facts } from '../model/facts';
import { isFromLibraryUnit, ownerOf } from '../model/symbols';

export function withoutParentheses(node: Expression): Expression {
  let inner = node;
  while (inner.kind === 'parenthesized') inner = inner.inner;
  return inner;
}

/** What the node casts, if it is a cast. */
export function castArgumentOf(facts: Facts, node: Expression): Expression | undefined {
  return node.kind === 'call' && facts.operands.get(node.callee)?.mode === 'type' ? node.arguments[0] : undefined;
}

export function withoutCasts(facts: Facts, node: Expression): Expression {
  let inner = withoutParentheses(node);
  for (let cast = castArgumentOf(facts, inner); cast; cast = castArgumentOf(facts, inner))
    inner = withoutParentheses(cast);
  return inner;
}

/** The lower-case name of the routine that the node calls, if this library unit declares it outside any type. */
export function libraryRoutineOf(facts: Facts, node: Expression, unitKey = 'system'): string | undefined {
  const symbol = facts.calls.get(node)?.symbol;
  return symbol && isFromLibraryUnit(symbol, unitKey) && !ownerOf(symbol) ? symbol.identifier.key : undefined;
}
