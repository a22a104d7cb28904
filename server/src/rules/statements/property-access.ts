import { ownerOf, type PropertySymbol } from '../../semantics/model/symbols';
import { findMembers } from '../../semantics/names/members';

/** False where it reads a field. Undefined where its own declaration does not say. */
export function isReadByMethod(symbol: PropertySymbol): boolean | undefined {
  const reader = symbol.declaration.directives.find(({ word }) => word === 'read')?.arguments[0];
  const owner = ownerOf(symbol);
  // The bundled library's accessors are not those of the real one.
  if (!owner || reader?.kind !== 'identifier' || symbol.scope.unit.origin === 'bundled') return undefined;
  const [found] = findMembers(symbol.scope, owner, reader.key, undefined, false).found;
  return found && found.symbol.kind === 'routine';
}
