// The kinds of things that editors have an icon or a colour for.
import { typeOfSymbol } from '../../semantics/declarations/symbol-types';
import { ownerOf, type Referent, type VariableSymbol } from '../../semantics/model/symbols';
import type { Heading, StructureTypeNode } from '../../syntax/tree';

export type Category =
  | ('unit' | 'class' | 'record' | 'interface' | 'enum' | 'type' | 'typeParameter' | 'enumMember' | 'constant')
  | ('variable' | 'parameter' | 'field' | 'property' | 'function' | 'method' | 'constructor' | 'operator' | 'label');

const byRole: Readonly<Record<VariableSymbol['role'], Category>> = {
  global: 'variable',
  local: 'variable',
  result: 'variable',
  self: 'variable',
  field: 'field',
  classField: 'field',
  parameter: 'parameter',
  constant: 'constant',
};

export function categoryOfStructure(form: StructureTypeNode['form']): Category {
  return form === 'record' ? 'record' : form.endsWith('interface') ? 'interface' : 'class';
}

export function categoryOfHeading({ form }: Heading, isMember: boolean): Category {
  return form === 'constructor' || form === 'operator' ? form : isMember ? 'method' : 'function';
}

/** `isQuick` judges a type by how it is written, which spares resolving each of a long list. */
export function categoryOf(referent: Referent, isQuick = false): Category {
  switch (referent.kind) {
    case 'variable':
      return byRole[referent.role];
    case 'routine':
      return categoryOfHeading(referent.heading, ownerOf(referent) !== undefined);
    case 'type': {
      if (referent.declaration.kind === 'typeParameter') return 'typeParameter';
      const type = isQuick ? referent.declaration.type : typeOfSymbol(referent);
      if (type.kind === 'structure' || type.kind === 'structureType') return categoryOfStructure(type.form);
      return type.kind === 'enum' || type.kind === 'enumType' ? 'enum' : 'type';
    }
    default:
      return referent.kind;
  }
}
