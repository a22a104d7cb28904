// How far from its declaration a symbol can be named.
import { ownerOf, type Referent } from '../../semantics/model/symbols';

/** Whether no other unit can name the symbol, or one that is tied to it. */
export function isConfined(referent: Referent): boolean {
  if (referent.kind === 'unit') return false;
  const { scope, identifier, kind } = referent;
  if (isOfHeading(referent)) return true;
  if (ownerOf(referent) && (kind === 'routine' || kind === 'property')) return false;
  return identifier.start >= (scope.unit.module.interface?.end ?? 0);
}

function isOfHeading(referent: Referent): boolean {
  if (referent.kind === 'type') return referent.declaration.kind === 'typeParameter';
  return referent.kind === 'variable' && referent.role === 'parameter';
}

/** Whether one routine holds every use. */
export function isLocal(referent: Referent): boolean {
  if (referent.kind === 'unit') return false;
  return referent.scope.routine !== undefined || (referent.kind === 'variable' && referent.role === 'parameter');
}
