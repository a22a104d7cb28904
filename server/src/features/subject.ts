// What the name under a cursor stands for, and where that is declared.
import { signatureOfFound } from '../semantics/declarations/signatures';
import type { Referent } from '../semantics/model/symbols';
import type { Type } from '../semantics/model/types';
import { findMembers } from '../semantics/names/members';
import type { Scope } from '../semantics/names/scope';
import type { Place } from '../semantics/regions';
import { haveSameParameters, isEquivalent } from '../semantics/types/identity';
import type { Unit } from '../semantics/unit';
import type { FileSpan, Span } from '../text/span';

export interface Subject {
  readonly node: Span;
  readonly referent: Referent;
}

function namedSubjectAt({ unit, path, facts }: Place): Subject | undefined {
  const node = path.at(-1);
  if (node?.kind === 'identifier') {
    const referent = facts.referentOf(node);
    return referent && { node, referent };
  }
  if (node?.kind !== 'unitName') return undefined;
  const entry = path.at(-2);
  const referent = entry?.kind === 'usedUnit' ? unit.program.findUnit(node.name, unit.path, entry.path?.value) : unit;
  return referent && { node, referent };
}

export function unitOf(referent: Referent): Unit {
  return referent.kind === 'unit' ? referent : referent.scope.unit;
}

/** The name in its first declaration. */
export function declarationOf(referent: Referent): FileSpan {
  if (referent.kind !== 'unit') return referent.scope.unit.source.map.toFile(referent.identifier);
  const { name } = referent.module;
  return name ? referent.source.map.toFile(name) : { path: referent.path, start: 0, end: 0 };
}

function inheritedMethodAt(scope: Scope): Referent | undefined {
  const { owner, symbol, signature } = scope.routine ?? {};
  const parent = owner?.parent();
  if (!parent || !symbol || !signature) return undefined;
  const { found } = findMembers(scope, parent, symbol.identifier.key, (each) => each.kind === 'routine', false);
  const isSame = (left: Type, right: Type): boolean => isEquivalent(scope.traits, left, right);
  return found.find((each) => haveSameParameters(signatureOfFound(each), signature, isSame))?.symbol;
}

/** The routine that a bare `inherited` calls. */
function inheritedSubjectAt({ path, facts, scope }: Place): Subject | undefined {
  const node = path.at(-1);
  if (node?.kind !== 'inherited') return undefined;
  const referent = node.name ? facts.referentOf(node.name) : inheritedMethodAt(scope);
  return referent && { node, referent };
}

export function subjectAt(place: Place): Subject | undefined {
  return namedSubjectAt(place) ?? inheritedSubjectAt(place);
}
