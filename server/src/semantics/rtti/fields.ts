// The fields of a record, and the parts of it that the run-time library manages.
import { typeOfSymbol } from '../declarations/symbol-types';
import type { VariableSymbol } from '../model/symbols';
import type { StructureType, Type } from '../model/types';
import { substitute, substitutionOf } from '../types/generics';
import { isDynamicArray, isInterface, isLongString, isOpaque, isRecordLike } from '../types/predicates';

export interface Field {
  readonly symbol: VariableSymbol;
  readonly type: Type;
}

/** Its own fields, with any type arguments put in. */
export function fieldsOf(structure: StructureType): Field[] {
  return [...structure.scope.entries.values()]
    .flat()
    .flatMap((symbol) =>
      symbol.kind === 'variable' && symbol.role === 'field'
        ? { symbol, type: substitute(typeOfSymbol(symbol), substitutionOf(structure)) }
        : [],
    );
}

/** A part of a value, and the fields that lead to it. */
export interface Part {
  readonly path: readonly VariableSymbol[];
  readonly type: Type;
}

/** The first part that passes the test: the value itself, a field or an element, at any depth. */
export function findPart(root: Type, passes: (type: Type) => boolean): Part | undefined {
  // A generic record can hold ever new specialisations of itself, so it is the declaration that is seen.
  const open = new Set<object>();
  const clean = new Set<Type>();
  const search = (type: Type, path: readonly VariableSymbol[]): Part | undefined => {
    if (passes(type)) return { path, type };
    const key = type.written?.node ?? type;
    if (open.has(key) || clean.has(type)) return undefined;
    open.add(key);
    let found = type.kind === 'array' && type.form === 'static' ? search(type.element(), path) : undefined;
    for (const field of isRecordLike(type) ? fieldsOf(type) : []) found ??= search(field.type, [...path, field.symbol]);
    open.delete(key);
    clean.add(type);
    return found;
  };
  return search(root, []);
}

/** A part that is, or may be, counted by reference. */
export function managedPartOf(root: Type): Part | undefined {
  return findPart(
    root,
    (type) =>
      isLongString(type) || isDynamicArray(type) || isInterface(type) || type.kind === 'variant' || isOpaque(type),
  );
}
