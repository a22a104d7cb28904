// Which class, record and type helpers apply to a type.
import type { StructureType, Type } from '../model/types';
import { isIdentical } from '../types/identity';
import type { Imports } from './imports';
import type { Scope } from './scope';

const importedByType = new WeakMap<Imports, Map<Type, StructureType[]>>();
const none: readonly StructureType[] = [];

function declarationOf(type: Type): Type {
  return type.generic?.definition ?? type;
}

function importedHelpers(imports: Imports, type: Type): readonly StructureType[] {
  let byType = importedByType.get(imports);
  if (!byType) {
    importedByType.set(imports, (byType = new Map<Type, StructureType[]>()));
    for (const helper of imports.helpers) {
      const key = declarationOf(helper.extended() ?? helper);
      byType.set(key, [...(byType.get(key) ?? []), helper]);
    }
  }
  return byType.get(declarationOf(type)) ?? none;
}

/** The helpers in scope for exactly this type, the nearest first. */
export function helpersFor(scope: Scope, type: Type): readonly StructureType[] {
  const { helpers } = scope.unit.interfaceScope;
  const imported = importedHelpers(scope.imports, type);
  let own = helpers;
  for (let each: Scope | undefined = scope; each; each = each.parent) {
    if (each.helpers.length > 0 && each.helpers !== helpers) own = [...own, ...each.helpers];
  }
  if (own.length === 0 && imported.length === 0) return none;
  return [...own.toReversed(), ...imported].filter((helper) => isIdentical(helper.extended() ?? helper, type));
}
