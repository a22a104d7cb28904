// When two types are the same type.
import type { Traits } from '../../dialect/traits';
import type { ArrayType, OrdinalType, Signature, StringType, Type } from '../model/types';
import { isOrdinal } from './predicates';

/** Pointers and arrays can be declared in a ring; real declarations are a few levels deep. */
const maxComparisonDepth = 8;

/** The type that `type X` copied, however many times. */
export function underlying(type: Type): Type {
  let current = type;
  while (current.distinctOf) current = current.distinctOf;
  return current;
}

/** The enumeration, or the full type, that an ordinal type is a part or a copy of. */
export function hostOf(type: OrdinalType): Type {
  return underlying(type.base ?? type);
}

/** One declaration, with the same type arguments. */
export function isIdentical(left: Type, right: Type): boolean {
  if (left === right) return true;
  const generic = left.generic;
  const other = right.generic;
  if (!generic || generic.definition !== other?.definition) return false;
  return generic.arguments.every((argument, index) => isSameArgument(argument, other.arguments[index] ?? argument));
}

function isSameArgument(left: Type, right: Type): boolean {
  if (left.kind === 'unknown' || right.kind === 'unknown') return true;
  return isIdentical(strongType(left), strongType(right));
}

function strongType(type: Type): Type {
  return type.kind === 'integer' && type.weakAliasOf && !type.distinctOf ? type.weakAliasOf : type;
}

/** Identical, or written twice in a form that the compiler takes for the same, such as `array of T` as a parameter. */
export function isSameType(left: Type, right: Type): boolean {
  if (isSameArgument(left, right)) return true;
  if (left.kind === 'array' && right.kind === 'array' && left.form === 'open' && right.form === 'open') {
    return left.isOfConst === right.isOfConst && isSameType(left.element(), right.element());
  }
  return false;
}

/** Whether the types differ in name at most, so that a value needs no conversion. Unknown equals anything. */
export function isEquivalent(traits: Traits, leftType: Type, rightType: Type, depth = 0): boolean {
  const left = underlying(leftType);
  const right = underlying(rightType);
  if (isSameArgument(left, right) || depth > maxComparisonDepth) return true;
  if (traits.genericsAreTemplates && (left.kind === 'typeParameter' || right.kind === 'typeParameter')) return true;
  return (
    left.kind === right.kind &&
    (left.kind !== 'structure' || left.generic !== undefined) &&
    haveSameParts(traits, left, right, depth)
  );
}

function haveSameParts(traits: Traits, left: Type, right: Type, depth: number): boolean {
  const inner = (one: Type, other: Type): boolean => isEquivalent(traits, one, other, depth + 1);
  if (left.generic && left.generic.definition === right.generic?.definition && traits.genericsAreTemplates) {
    const others = right.generic.arguments;
    if (left.generic.arguments.every((argument, index) => inner(argument, others[index] ?? argument))) return true;
  }
  if (isOrdinal(left) && isOrdinal(right)) {
    const sameHost = left.kind !== 'enum' || isIdentical(hostOf(left), hostOf(right));
    return sameHost && left.low === right.low && left.high === right.high && left.size === right.size;
  }
  switch (left.kind) {
    case 'float':
      return (
        right.kind === 'float' && left.size === right.size && (left.form === right.form || areDoubles(left, right))
      );
    case 'string':
      return right.kind === 'string' && areEqualStrings(traits, left, right);
    case 'pointer':
    case 'classReference':
      return right.kind === left.kind && inner(left.target(), right.target());
    case 'set':
      return right.kind === 'set' && inner(left.element, right.element);
    case 'file':
      return right.kind === 'file' && left.form === right.form && inner(left.element ?? left, right.element ?? left);
    case 'array':
      return right.kind === 'array' && haveSameShape(traits, left, right) && inner(left.element(), right.element());
    case 'procedural':
      return (
        right.kind === 'procedural' &&
        left.form === right.form &&
        haveSameSignature(left.signature(), right.signature(), inner)
      );
    default:
      return false;
  }
}

function areEqualStrings(traits: Traits, left: StringType, right: StringType): boolean {
  if (left.form === right.form) return (left.length ?? 255) === (right.length ?? 255);
  return traits.wideStringIsUnicodeString && [left, right].every(({ form }) => form === 'wide' || form === 'unicode');
}

/** Where there is no 80-bit type, Extended is Double. */
function areDoubles(...types: readonly { readonly form: string }[]): boolean {
  return types.every(({ form }) => form === 'double' || form === 'extended');
}

function haveSameShape(traits: Traits, left: ArrayType, right: ArrayType): boolean {
  if (left.form !== right.form) return false;
  if (left.form === 'open') return left.isOfConst === right.isOfConst;
  // Even Delphi takes the `array of T` of one generic for that of another.
  if (left.form === 'dynamic')
    return traits.dynamicArraysMatchByElement || (left.generic !== undefined && right.generic !== undefined);
  if (!traits.staticArraysMatchByShape || !left.index || !right.index) return false;
  if (!isOrdinal(left.index) || !isOrdinal(right.index)) return true;
  return left.index.low === right.index.low && left.index.high === right.index.high;
}

export type TypeComparer = (left: Type, right: Type) => boolean;

export function haveSameParameters(left: Signature, right: Signature, isSame: TypeComparer): boolean {
  return (
    left.parameters.length === right.parameters.length &&
    left.parameters.every((parameter, index) => {
      const other = right.parameters[index];
      return other?.mode === parameter.mode && isSame(parameter.type, other.type);
    })
  );
}

export function haveSameSignature(left: Signature, right: Signature, isSame: TypeComparer): boolean {
  return haveSameParameters(left, right, isSame) && isSame(left.result, right.result);
}
