// Specialisation. It is a shallow copy whose parts are substituted on first use, and is compared by its arguments,
// so no table of specialisations outlives an edit.
import { lazy } from '../model/lazy';
import {
  cyclicType,
  unknownSignature,
  unmodelledType,
  type Genericity,
  type Signature,
  type Substitution,
  type Type,
  type TypeParameterType,
} from '../model/types';

/** Marks a type that was just built as depending on the type parameters in scope, if there are any. */
export function markGeneric<Built extends Type>(type: Built, parameters: readonly TypeParameterType[]): Built {
  if (parameters.length > 0) type.generic = { definition: type, parameters, arguments: parameters };
  return type;
}

export function pairUp(
  parameters: readonly Type[],
  typeArguments: readonly Type[],
  outer?: Substitution,
): Substitution {
  const substitution = new Map(outer);
  parameters.forEach((parameter, index) => substitution.set(parameter, typeArguments[index] ?? parameter));
  return substitution;
}

const substitutions = new WeakMap<Genericity, Substitution>();

/** What the members of this specialisation have to be read with. */
export function substitutionOf({ generic }: Type): Substitution | undefined {
  if (!generic || generic.arguments === generic.parameters) return undefined;
  let substitution = substitutions.get(generic);
  if (!substitution) substitutions.set(generic, (substitution = pairUp(generic.parameters, generic.arguments)));
  return substitution;
}

/** Type names in one specialisation, written out. `TPair<T, T>` doubles them at each step, and with them all work on it. */
export const maxSpecializationSize = 1000;
export const oversizedType: Type = { ...unmodelledType };

function sizeWrittenOut(typeArguments: readonly Type[]): number {
  let size = 1;
  for (const type of typeArguments) {
    if (type === oversizedType) return Infinity;
    size += type.generic ? sizeWrittenOut(type.generic.arguments) : 1;
  }
  return size;
}

export function substitute(type: Type, substitution: Substitution | undefined): Type {
  if (!substitution) return type;
  if (type.kind === 'typeParameter') return substitution.get(type) ?? type;
  const generic = type.generic;
  if (!generic) return type;
  const typeArguments = generic.arguments.map((argument) => substitute(argument, substitution));
  if (typeArguments.every((argument, index) => argument === generic.arguments[index])) return type;
  if (sizeWrittenOut(typeArguments) > maxSpecializationSize) return oversizedType;
  return specialize({ ...generic, arguments: typeArguments });
}

export function substituteSignature(signature: Signature, substitution: Substitution | undefined): Signature {
  if (!substitution) return signature;
  return {
    parameters: signature.parameters.map((each) => ({ ...each, type: substitute(each.type, substitution) })),
    result: substitute(signature.result, substitution),
  };
}

function specialize(generic: Genericity): Type {
  const type = generic.definition;
  const substitution = pairUp(generic.parameters, generic.arguments);
  substitutions.set(generic, substitution);
  const now = (part: Type): Type => substitute(part, substitution);
  const optional = (part: Type | undefined): Type | undefined => part && now(part);
  const later = (part: () => Type): (() => Type) => lazy(() => now(part()), cyclicType);
  const common = { generic, distinctOf: optional(type.distinctOf) };
  switch (type.kind) {
    case 'pointer':
    case 'classReference':
      return { ...type, ...common, target: later(type.target) };
    case 'array':
      return { ...type, ...common, index: optional(type.index), element: later(type.element) };
    case 'set':
      return { ...type, ...common, element: now(type.element) };
    case 'file':
      return { ...type, ...common, element: optional(type.element) };
    case 'procedural': {
      const signature = lazy(() => substituteSignature(type.signature(), substitution), unknownSignature);
      return { ...type, ...common, signature };
    }
    case 'structure':
      return {
        ...type,
        ...common,
        parent: lazy(() => optional(type.parent()), cyclicType),
        interfaces: lazy(() => type.interfaces().map(now), []),
        extended: () => optional(type.extended()),
      };
    default:
      return type;
  }
}

/** The arguments written between its own angle brackets, without those of the generics around it. */
export function ownTypeArguments(type: Type): readonly Type[] {
  const count = type.symbol?.typeParameters.length ?? 0;
  return count > 0 && type.generic ? type.generic.arguments.slice(-count) : [];
}

/** Whether a type parameter is still open somewhere in it. */
export function dependsOnTypeParameter(type: Type): boolean {
  return type.kind === 'typeParameter' || (type.generic?.arguments.some(dependsOnTypeParameter) ?? false);
}
