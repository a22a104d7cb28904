// Whether a typecast is allowed.
import { hasConversionOperator } from '../expressions/operator-overloads';
import type { Operand } from '../model/operand';
import type { Type } from '../model/types';
import type { Scope } from '../names/scope';
import { isAssignable } from './assignability';
import { sizeOf } from './layout';
import { isClass, isLongString, isOpaque, isOrdinal, isReference, isStringLike } from './predicates';

function isAddressLike(type: Type): boolean {
  return (isReference(type) && !(type.kind === 'procedural' && type.form === 'method')) || isLongString(type);
}

export function isCastable(scope: Scope, from: Operand, to: Type): boolean {
  const source = from.type;
  if (isOpaque(source) || isOpaque(to) || source.kind === 'untyped' || source.kind === 'brackets') return true;
  if (from.mode === 'type' && !isClass(source)) return isAssignable(scope, from, to);
  if (source.kind === 'void') return false;
  const { isDelphiLike, isFpc } = scope.traits;
  // Free Pascal changes the size of an ordinal and of a plain pointer only; its Delphi mode, that of an object too.
  const isResizable = (type: Type): boolean =>
    isOrdinal(type) ||
    type.kind === 'pointer' ||
    type.kind === 'nil' ||
    (isAddressLike(type) && (!isFpc || type.kind === 'classReference' || (isDelphiLike && type.kind === 'structure')));
  if ((isResizable(source) || from.mode === 'type') && isResizable(to)) return true;
  if (isFpc && isOrdinal(source) && isAddressLike(to) && (isDelphiLike || from.isConstant)) return true;
  if (isAssignable(scope, from, to) || hasConversionOperator(scope, from, to, 'explicit')) return true;
  if (source.kind === 'variant' || (isStringLike(source) && isStringLike(to))) return true;
  if (source.kind === 'procedural' && (to.kind === 'procedural' || (isFpc ? isResizable(to) : to.kind === 'pointer')))
    return true;
  if (source.kind === 'array' && source.form === 'open') return true;
  const { program } = scope.unit;
  const sizes = [sizeOf(program, source), sizeOf(program, to)];
  // A constant has no size of its own: it takes that of the type it is cast to.
  const isAdaptable = from.isConstant === true && (source.kind === 'integer' || (isFpc && source.kind !== 'float'));
  return sizes.includes(undefined) || sizes[0] === sizes[1] || isAdaptable;
}
