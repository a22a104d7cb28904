// Small questions about the shape of an expression, for rules that match one.
import type { ResolvedCall } from '../../semantics/model/facts';
import { isFromLibraryUnit, type DeclaredSymbol } from '../../semantics/model/symbols';
import type { Expression } from '../../syntax/tree';
import type { RuleContext } from '../rule';

/** The same for two expressions that differ in case and blanks alone, and so mean the same where they share a scope. */
export function spellingOf({ unit }: RuleContext, node: Expression): string {
  return unit.source.text
    .slice(node.start, node.end)
    .replace(/('[^']*')|[^']+/g, (text, quoted?: string) => quoted ?? text.replace(/\s+/g, '').toLowerCase());
}

export type LibraryCall = ResolvedCall & { readonly symbol: DeclaredSymbol };

/** The call that the node makes, if its routine or array property is declared by this unit of the run-time library. */
export function libraryCallOf({ facts }: RuleContext, node: Expression, unitKey: string): LibraryCall | undefined {
  const call = facts.calls.get(node);
  return call?.symbol && isFromLibraryUnit(call.symbol, unitKey) ? { ...call, symbol: call.symbol } : undefined;
}
