import type { VariableSymbol } from '../../semantics/model/symbols';
import type { StructureType } from '../../semantics/model/types';

/** The type's own instance fields, in the order of their declaration. */
export function fieldsOf({ scope }: StructureType): VariableSymbol[] {
  return [...scope.entries.values()]
    .flat()
    .flatMap((each) => (each.kind === 'variable' && each.role === 'field' ? each : []));
}
