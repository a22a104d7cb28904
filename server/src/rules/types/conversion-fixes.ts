// The ways to make a value fit a type that it does not convert to by itself.
import { definitionOf } from '../../semantics/declarations/definitions';
import type { Conversion } from '../../semantics/model/facts';
import { unmodelledType, type Type } from '../../semantics/model/types';
import { isEquivalent } from '../../semantics/types/identity';
import { distanceToAncestor } from '../../semantics/types/inheritance';
import { sizeOf } from '../../semantics/types/layout';
import {
  isWideText,
  isCharPointer,
  isClass,
  isInterface,
  isLongString,
  isOrdinal,
} from '../../semantics/types/predicates';
import type { Unit } from '../../semantics/unit';
import type { Binary, Expression } from '../../syntax/tree';
import { insertAfter, parenthesize, replace, replaceOperator } from '../fixes/edits';
import { inKeywordCase } from '../fixes/source-text';
import { addToUses, libraryUnitName } from '../fixes/uses';
import type { Fix, RuleContext } from '../rule';
import { castingFix, symbolNamed, typeNamed, wrappingFix, writtenName } from './fix-support';

/** The integer types of each size, the unsigned one first. */
export function integersOfSize(unit: Unit, at: Expression, size: number | undefined): string[] {
  const signed = sizeOf(unit.program, typeNamed(unit, at, 'Integer') ?? unmodelledType) === 4 ? 'Integer' : 'LongInt';
  const names: Record<number, string[]> = { 1: ['Byte'], 2: ['Word'], 4: ['Cardinal', signed], 8: ['Int64'] };
  return names[size ?? 0] ?? [];
}

/** The divisions that alone make the expression real. Undefined where anything else does. */
function integerDivisionsIn(root: Expression, context: RuleContext): Binary[] | undefined {
  const divisions: Binary[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (context.typeOf(node).kind === 'integer') continue;
    if (node.kind === 'parenthesized') pending.push(node.inner);
    else if (node.kind === 'unary') pending.push(node.operand);
    else if (node.kind === 'binary') pending.push(node.left, node.right);
    else return undefined;
    if (node.kind === 'binary' && node.operator === '/') divisions.push(node);
  }
  return divisions.length > 0 ? divisions : undefined;
}

function roundingFixes(node: Expression, context: RuleContext): Fix[] {
  const { unit } = context;
  const edits = integerDivisionsIn(node, context)?.map((division) => replaceOperator(unit, division, 'div'));
  return [
    ...(edits ? [{ title: 'Divide with div', isSafe: false, edits }] : []),
    ...['Round', 'Trunc'].map((name) => wrappingFix(unit, node, name)),
  ];
}

/** Calls a function of SysUtils, and uses that unit where it is not yet in reach. */
function sysUtilsFix(unit: Unit, node: Expression, name: string): Fix {
  const fix = wrappingFix(unit, node, name);
  const uses = symbolNamed(unit, node, name) ? [] : addToUses(unit, node, libraryUnitName(unit, 'SysUtils'));
  return { ...fix, edits: [...uses, ...fix.edits] };
}

function castFixes(unit: Unit, node: Expression, target: Type): Fix[] {
  const name = writtenName(target);
  return name === undefined ? [] : [castingFix(unit, node, name)];
}

function suffixFix(node: Expression, title: string, suffix: string): Fix {
  const grouping = node.kind === 'binary' ? parenthesize(node) : [];
  return { title, isSafe: false, edits: [...grouping, insertAfter(node, suffix)], within: node };
}

/** Offered where the routine is in this unit, so that its declaration and its body change together. */
function openArrayFixes({ parameter, target }: Conversion, unit: Unit): Fix[] {
  const group = parameter?.symbol.declaration;
  const element = target.kind === 'array' ? writtenName(target.element()) : undefined;
  if (!parameter || group?.kind !== 'parameterGroup' || !group.type || group.defaultValue) return [];
  if (element === undefined || parameter.symbol.scope.unit !== unit) return [];
  const types = [group.type];
  for (const routine of unit.implementation.routines) {
    const declared = definitionOf(unit.implementation.scope, routine).symbol?.heading.parameters ?? [];
    const repeated = routine.heading.parameters?.[declared.indexOf(group)]?.type;
    if (repeated && repeated !== group.type) types.push(repeated);
  }
  const edits = types.map((type) => replace(type, `${inKeywordCase(unit, type, 'array of')} ${element}`));
  return [{ title: `Make ${parameter.symbol.identifier.name} an open array parameter`, isSafe: false, edits }];
}

function arrayFixes(conversion: Conversion, unit: Unit): Fix[] {
  const { node, operand, target } = conversion;
  const { type } = operand;
  if (type.kind !== 'array' || target.kind !== 'array') return [];
  if (!isEquivalent(unit.traits, type.element(), target.element())) return [];
  const hasSameLayout = type.form === target.form && sizeOf(unit.program, type) === sizeOf(unit.program, target);
  return [...openArrayFixes(conversion, unit), ...(hasSameLayout ? castFixes(unit, node, target) : [])];
}

function integerFixes({ node, operand: { type } }: Conversion, context: RuleContext): Fix[] {
  const { unit } = context;
  if (isOrdinal(type)) return [wrappingFix(unit, node, 'Ord')];
  if (type.kind === 'float') return roundingFixes(node, context);
  if (type.kind === 'string') return [sysUtilsFix(unit, node, 'StrToInt')];
  if (type.kind !== 'set') return [];
  return integersOfSize(unit, node, sizeOf(unit.program, type)).map((name) => castingFix(unit, node, name));
}

function objectFixes({ node, operand: { type }, target }: Conversion, unit: Unit): Fix[] {
  const name = writtenName(target);
  const isNarrowing = isClass(type) && distanceToAncestor(unit.traits, target, type) !== undefined;
  if (name === undefined || !(isNarrowing || (isInterface(type) && isInterface(target)))) return [];
  const checked = suffixFix(node, `Convert with as ${name}`, ` ${inKeywordCase(unit, node, 'as')} ${name}`);
  return [checked, ...(isNarrowing ? castFixes(unit, node, target) : [])];
}

function pointsAtText(pointer: Type, text: Type): boolean {
  return isLongString(text) && isCharPointer(pointer) && isWideText(text) === isWideText(pointer);
}

export function conversionFixes(conversion: Conversion, context: RuleContext): Fix[] {
  const { node, operand, target } = conversion;
  const { unit } = context;
  const { type } = operand;
  if (operand.mode === 'type') return [];
  switch (target.kind) {
    case 'integer':
      return integerFixes(conversion, context);
    case 'float':
      if (type.kind === 'string') return [sysUtilsFix(unit, node, 'StrToFloat')];
      return isOrdinal(type) ? [wrappingFix(unit, node, 'Ord')] : [];
    case 'boolean':
      if (type.kind === 'integer') return [suffixFix(node, 'Compare with 0', ' <> 0')];
      return type.kind === 'pointer' || isClass(type) || isInterface(type) ? [wrappingFix(unit, node, 'Assigned')] : [];
    case 'char':
      return type.kind === 'integer' ? [wrappingFix(unit, node, 'Chr'), ...castFixes(unit, node, target)] : [];
    case 'enum':
      return isOrdinal(type) ? castFixes(unit, node, target) : [];
    case 'string':
      if (type.kind === 'float') return [sysUtilsFix(unit, node, 'FloatToStr')];
      return type.kind === 'integer' ? [sysUtilsFix(unit, node, 'IntToStr')] : [];
    case 'pointer':
      return type.kind === 'pointer' || pointsAtText(target, type) ? castFixes(unit, node, target) : [];
    case 'array':
      return arrayFixes(conversion, unit);
    case 'structure':
      return objectFixes(conversion, unit);
    default:
      return [];
  }
}
