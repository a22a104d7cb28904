// Conversions to pointers, class references, classes and interfaces.
import type { Operand } from '../model/operand';
import type { ClassReferenceType, PointerType, StructureType, Type } from '../model/types';
import type { Scope } from '../names/scope';
import { isEquivalent, underlying } from './identity';
import { distanceToAncestor, distanceToInterface } from './inheritance';
import { isCorba } from './interfaces';
import {
  isCharArray,
  isClass,
  isInterface,
  isOpaque,
  isRecordLike,
  isReference,
  isUntypedPointer,
  isWideText,
} from './predicates';
import { closeRank, directRank, distantRank, levels, lossyRank, rank, remoteRank, type Rank, equalRank } from './rank';

export function rankToPointer(scope: Scope, from: Operand, to: PointerType): Rank | undefined {
  const source = from.type;
  const target = to.target();
  const { traits } = scope;
  const fromUntyped = target.kind === 'char' && target.size > 1 ? rank(levels.close, 1) : closeRank;
  if (source.kind === 'nil' && traits.isFpc && isWideText(to)) return rank(levels.lossy, 1);
  if (source.kind === 'nil') return target.kind === 'untyped' ? equalRank : fromUntyped;
  if (source.kind === 'pointer') {
    const pointee = source.target();
    if (target.kind === 'untyped') return closeRank;
    if (pointee.kind === 'untyped') return fromUntyped;
    if (isOpaque(pointee) || isOpaque(target)) return closeRank;
    if (pointee.kind === 'array' && from.addressOf && isEquivalent(traits, pointee.element(), target)) return closeRank;
    return pointee.kind === 'structure' && distanceToAncestor(traits, pointee, target) !== undefined
      ? directRank
      : undefined;
  }
  if (traits.isFpc && target.kind === 'char' && source.kind === 'brackets' && source.elements[0]?.type.kind === 'char')
    return remoteRank;
  if (
    traits.isFpc &&
    source.kind === 'array' &&
    source.form !== 'dynamic' &&
    isEquivalent(traits, source.element(), target)
  )
    return directRank;
  if (traits.isFpc && traits.isDelphiLike && from.value === 0n && source.kind === 'integer') return remoteRank;
  if (target.kind !== 'untyped') return undefined;
  if (isCharArray(source) && !traits.isFpc) return remoteRank;
  if (source.kind === 'array') return source.form === 'dynamic' && traits.isDelphiLike ? directRank : undefined;
  if (source.kind === 'procedural' && source.form === 'method') return undefined;
  return isReference(source) ? distantRank : undefined;
}

function rankFromPointer(scope: Scope, source: Type): Rank | undefined {
  if (source.kind === 'nil') return lossyRank;
  return isUntypedPointer(source) && scope.traits.pointersConvertToReferences ? lossyRank : undefined;
}

export function rankToClassReference(scope: Scope, source: Type, to: ClassReferenceType): Rank | undefined {
  if (source.kind !== 'classReference') return rankFromPointer(scope, source);
  const steps = isOpaque(to.target()) ? 0 : distanceToAncestor(scope.traits, source.target(), to.target());
  return steps === undefined ? undefined : rank(levels.direct, steps);
}

export function rankToStructure(scope: Scope, from: Operand, to: StructureType): Rank | undefined {
  const source = from.type;
  if (underlying(to) === scope.unit.program.systemType('tguid')) {
    const isGuidText = source.kind === 'string' && from.isConstant && !scope.traits.isFpc;
    if (isGuidText || (isInterface(source) && scope.traits.isFpc && !isCorba(source))) return distantRank;
  }
  if (source.kind === 'procedural' && isInterface(to) && to.parent()?.kind === 'unknown') return remoteRank;
  if (source.kind !== 'structure') return isRecordLike(to) ? undefined : rankFromPointer(scope, source);
  if (isClass(source) && isInterface(to)) {
    const steps = distanceToInterface(scope.traits, source, to);
    return steps === undefined ? undefined : rank(levels.distant, scope.traits.isFpc ? 0 : steps);
  }
  if (source.form !== to.form && !(isInterface(source) && isInterface(to))) return undefined;
  const steps = distanceToAncestor(scope.traits, underlying(source), to);
  return steps === undefined ? undefined : rank(levels.lossy, steps);
}
