// Which operands the relational operators take.
import type { BinaryOperator } from '../../syntax/tree';
import { valueOperand, type Operand } from '../model/operand';
import { unmodelledType, type Type } from '../model/types';
import type { Scope } from '../names/scope';
import { rankBuiltInConversion } from '../types/assignability';
import {
  isClass,
  isInterface,
  isNumeric,
  isOpaque,
  isOrdinal,
  isReference,
  isStringLike,
  isUntypedPointer,
} from '../types/predicates';

function convertsEitherWay(scope: Scope, left: Operand, right: Operand): boolean {
  return (
    (rankBuiltInConversion(scope, left, right.type) ?? rankBuiltInConversion(scope, right, left.type)) !== undefined
  );
}

/** A value of the set's element type. Empty brackets have none. */
function elementOf({ type }: Operand): Operand | undefined {
  return type.kind === 'set' ? valueOperand(type.element) : type.kind === 'brackets' ? type.elements[0] : undefined;
}

function isSet({ type, mode }: Operand): boolean {
  if (type.kind === 'brackets')
    return type.elements.every((each) => isOrdinal(each.type) || isOpaque(each.type) || each.type.kind === 'variant');
  return type.kind === 'set' && mode !== 'type';
}

export function areCompatibleSets(scope: Scope, left: Operand, right: Operand): boolean {
  if (!isSet(left) || !isSet(right)) return false;
  const [one, other] = [elementOf(left), elementOf(right)];
  return !one || !other || convertsEitherWay(scope, one, other);
}

export function isMembershipTest(scope: Scope, left: Operand, right: Operand): boolean {
  if (!isSet(right) || !isOrdinal(left.type) || left.mode === 'type') return false;
  const element = elementOf(right);
  // Free Pascal tests a 64-bit value against a set of any kind.
  if (scope.traits.isFpc && left.type.size === 8) return true;
  return !element || convertsEitherWay(scope, left, element);
}

/** The type that `as` gives, where the operands suit `is` and `as`. */
export function typeOfTypeTest(left: Operand, right: Operand): Type | undefined {
  const isSubject = (type: Type): boolean => isClass(type) || isInterface(type) || isOpaque(type);
  const subject = left.type;
  if (
    !isSubject(subject) &&
    subject.kind !== 'classReference' &&
    subject.kind !== 'nil' &&
    subject.kind !== 'procedural' &&
    subject.kind !== 'variant'
  )
    return undefined;
  if (right.mode === 'type') return isSubject(right.type) ? right.type : undefined;
  if (right.type.kind === 'classReference') return right.type.target();
  // A GUID variable names an interface too.
  return isOpaque(right.type) || right.type.kind === 'structure' ? unmodelledType : undefined;
}

function asValue(operand: Operand): Operand {
  return operand.mode === 'type' && isClass(operand.type)
    ? valueOperand({ kind: 'classReference', target: () => operand.type })
    : operand;
}

export function isComparable(
  scope: Scope,
  operator: BinaryOperator,
  leftOperand: Operand,
  rightOperand: Operand,
): boolean {
  const [left, right] = [asValue(leftOperand), asValue(rightOperand)];
  const [one, other] = [left.type, right.type];
  if (isNumeric(one) && isNumeric(other)) return true;
  if (isStringLike(one) && isStringLike(other)) return true;
  if (isOrdinal(one) && isOrdinal(other)) return convertsEitherWay(scope, left, right);
  if (areCompatibleSets(scope, left, right)) return operator !== '<' && operator !== '>';
  const isEquality = operator === '=' || operator === '<>';
  if (one.kind === 'array' && isStringLike(one) && other.kind === 'nil') return isEquality;
  if (!isReference(one) || !isReference(other)) return false;
  if (!isEquality) return [one, other].every(({ kind }) => kind === 'pointer' || kind === 'nil');
  const isTypedPointer = (type: Type): boolean =>
    type.kind === 'pointer' && !isUntypedPointer(type) && !isOpaque(type.target());
  if (
    isTypedPointer(one) !== isTypedPointer(other) &&
    [one, other].some(({ kind }) => kind === 'structure' || kind === 'array')
  )
    return false;
  if (one.kind === 'structure' && other.kind === 'structure')
    return isInterface(one) || isInterface(other) || convertsEitherWay(scope, left, right);
  return true;
}
