// The operations that Free Pascal keeps for itself, so that no operator may be declared for them.
import { words } from '../../dialect/words';
import type { Type } from '../../semantics/model/types';
import { isCharArray, isCharPointer, isClass, isInterface } from '../../semantics/types/predicates';

/** A type belongs to every group that it has a part in. */
function groupsOf(type: Type): readonly string[] {
  if (isCharPointer(type)) return ['pointer', 'charPointer', 'text'];
  if (type.kind === 'pointer') return ['pointer', 'plainPointer'];
  if (isCharArray(type)) return ['characters', 'text'];
  if (isClass(type) || isInterface(type)) return ['object'];
  if (type.kind === 'array') return type.form === 'dynamic' ? ['dynamic'] : [];
  if (type.kind === 'char') return ['char', 'text', 'scalar', 'ordinal'];
  if (type.kind === 'string') return ['string', 'text'];
  if (type.kind === 'float') return ['number', 'scalar'];
  if (type.kind === 'integer') return ['integer', 'number', 'scalar', 'ordinal'];
  return type.kind === 'boolean' ? ['boolean', 'scalar', 'ordinal'] : [type.kind];
}

const comparisons = '= <> < <= > >=';

/** The left operand's group, the right one's, and the operators. */
const rows: readonly (readonly [string, string, string])[] = [
  ['scalar', 'scalar', comparisons],
  ['number', 'number', '+ - * /'],
  ['integer', 'integer', 'div mod and or xor shl shr'],
  ['boolean', 'boolean', 'and or xor'],
  ['enum', 'enum', `${comparisons} + -`],
  ['enum', 'integer', `${comparisons} + - * div mod and or xor shl shr`],
  ['text', 'text', `${comparisons} +`],
  ['ordinal', 'text', comparisons],
  ['set', 'set', `${comparisons} + - * ><`],
  ['set', 'ordinal', '+'],
  ['set', 'enum', '+'],
  ['ordinal', 'set', 'in'],
  ['enum', 'set', 'in'],
  ['pointer', 'pointer', `${comparisons} -`],
  ['pointer', 'integer', '+ -'],
  ['charPointer', 'text', '-'],
  ['characters', 'charPointer', '-'],
  ['characters', 'integer', '+ -'],
  ['integer', 'pointer', '+'],
  ['object', 'object', '= <>'],
  ['object', 'pointer', '= <>'],
  ['plainPointer', 'object', '= <>'],
  ['dynamic', 'dynamic', '= <>'],
];

export function isBuiltInBinary(operator: string, left: Type, right: Type): boolean {
  return rows.some(
    ([one, other, operators]) =>
      groupsOf(left).includes(one) && groupsOf(right).includes(other) && words(operators).includes(operator),
  );
}

export function isBuiltInUnary(operator: string, operand: Type): boolean {
  const groups = groupsOf(operand);
  return operator === 'not' ? groups.includes('ordinal') : groups.includes('scalar') || groups.includes('enum');
}
