import { SymbolKind } from 'vscode-languageserver';
import type { Category } from '../features/description/category';

export const symbolKinds: Readonly<Record<Category, SymbolKind>> = {
  unit: SymbolKind.Module,
  class: SymbolKind.Class,
  record: SymbolKind.Struct,
  interface: SymbolKind.Interface,
  enum: SymbolKind.Enum,
  type: SymbolKind.Class,
  typeParameter: SymbolKind.TypeParameter,
  enumMember: SymbolKind.EnumMember,
  constant: SymbolKind.Constant,
  variable: SymbolKind.Variable,
  parameter: SymbolKind.Variable,
  field: SymbolKind.Field,
  property: SymbolKind.Property,
  function: SymbolKind.Function,
  method: SymbolKind.Method,
  constructor: SymbolKind.Constructor,
  operator: SymbolKind.Operator,
  label: SymbolKind.Key,
};
