// The words that messages use for types, values and symbols.
import { signatureOfFound } from '../../semantics/declarations/signatures';
import type { Found, Operand } from '../../semantics/model/operand';
import type { DeclaredSymbol } from '../../semantics/model/symbols';
import type { StructureType, Type } from '../../semantics/model/types';
import { displaySignature, displayType } from '../../semantics/types/display';
import type { StructureTypeNode } from '../../syntax/tree';
import type { Related } from '../rule';

export function quoteType(type: Type): string {
  return `\`${displayType(type)}\``;
}

/** Reads after "is". A constant is not called by the small type that happens to hold it. */
export function describeOperand({ type, mode, isConstant }: Operand): string {
  if (mode === 'type') return `the type ${quoteType(type)}`;
  if (type.kind === 'nil') return 'an empty pointer';
  if (type.kind === 'untyped') return 'untyped';
  if (type.kind === 'brackets') return type.elements.length > 0 ? `a list of ${quoteType(type)}` : 'an empty list';
  if (isConstant && type.kind === 'integer') return 'an integer';
  if (isConstant && type.kind === 'float') return 'a real number';
  if (isConstant && type.kind === 'string') return 'a string';
  return `of type ${quoteType(type)}`;
}

export function countOf(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? '' : 's'}`;
}

/** `A, B and 3 more`: a long list would bury the message. */
export function listOf(items: readonly string[], most: number): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

/** Each run of blanks outside a string becomes one space. */
export function onOneLine(code: string): string {
  return code.replace(/('[^']*')|\s+/g, (_all, quoted?: string) => quoted ?? ' ');
}

const variableNouns = {
  global: 'variable',
  local: 'variable',
  field: 'field',
  classField: 'class variable',
  parameter: 'parameter',
  constant: 'typed constant',
  result: 'variable',
  self: 'variable',
} as const;

/** What kind of thing a symbol is, with no article. */
export function nounFor(symbol: DeclaredSymbol): string {
  if (symbol.kind === 'variable') return variableNouns[symbol.role];
  if (symbol.kind === 'routine') return symbol.heading.form;
  return symbol.kind === 'enumMember' ? 'constant' : symbol.kind;
}

/** Points at the declaration. `Result` and `Self` have none. */
export function relatedSymbol(symbol: DeclaredSymbol | undefined): Related[] {
  if (!symbol || (symbol.kind === 'variable' && (symbol.role === 'result' || symbol.role === 'self'))) return [];
  const { identifier, scope } = symbol;
  return scope.unit.isIntrinsics
    ? []
    : [{ unit: scope.unit, at: identifier, message: `\`${identifier.name}\` is declared here.` }];
}

/** Points at where each type was written. Built-in types have no such place. */
export function relatedTypes(...types: readonly Type[]): Related[] {
  return types.flatMap((type) => {
    const { written, symbol } = type;
    if (!written || written.unit.isIntrinsics) return [];
    const at = symbol?.scope.unit === written.unit ? symbol.identifier : written.node;
    return { unit: written.unit, at, message: `${quoteType(type)} is declared here.` };
  });
}

/** What to call a structure in a message, with its article. */
export function nounForStructure({ form }: StructureType | StructureTypeNode): string {
  return `${form === 'interface' || form === 'object' ? 'an' : 'a'} ${form}`;
}

/** `Draw(X: Integer): Boolean`, in backticks. */
export function quoteRoutine(found: Found): string {
  return `\`${found.symbol.identifier.name}${displaySignature(signatureOfFound(found))}\``;
}
