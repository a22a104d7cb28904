// What can be written at the cursor outside statements.
import type { Declaration, StructureTypeNode } from '../../syntax/tree';
import { openAngleAt, openBrackets, openerOf, routineWords, type OpenBracket } from './brackets';
import type { Context } from './context';
import type { KeywordGroup } from './keywords';
import { followsOperand, isNameAt, keyAt, type Site } from './site';

const none: Context = { kind: 'none' };
const constant: Context = { kind: 'constant', groups: ['operand'] };
const typeName: Context = { kind: 'type', groups: ['typeName'] };

const sectionWords = new Set(['type', 'const', 'var', 'threadvar', 'resourcestring', 'label']);
const visibilityWords = new Set(['private', 'protected', 'public', 'published']);

function keywords(...groups: KeywordGroup[]): Context {
  return { kind: 'keywords', groups };
}

/** The class, record or interface whose members the cursor is among. */
export function enclosingStructure({ path, tokens: [previous] }: Site): StructureTypeNode | undefined {
  return path.findLast(
    (node): node is StructureTypeNode =>
      node.kind === 'structureType' && !node.isForward && !(previous?.key === 'end' && previous.end === node.end),
  );
}

function opensClause(site: Site, index: number): boolean {
  const [key, before] = [keyAt(site, index), keyAt(site, index + 1)];
  if (key === 'type' || key === 'interface' || key === 'const') return before !== '=' && before !== 'of';
  return sectionWords.has(key) || visibilityWords.has(key) || ['record', 'implementation', 'end'].includes(key);
}

/** The words of the declaration so far, from the token `from` back, without what is in brackets. The last is nearest. */
export function clauseAt(site: Site, from = 0): { words: string[]; length: number } {
  const words: string[] = [];
  let index = from;
  for (; index < site.tokens.length && ![';', '(', '['].includes(keyAt(site, index)); index++) {
    const key = keyAt(site, index);
    words.unshift(key);
    if (key === ')' || key === ']') index = openerOf(site, index) ?? Infinity;
    else if (key === 'property' || opensClause(site, index)) return { words, length: index + 1 };
    else if (routineWords.has(key) && isNameAt(site, index - 1)) return { words, length: index + 1 };
  }
  return { words, length: index };
}

function isInTypeSection(site: Site, words: readonly string[]): boolean {
  if (sectionWords.has(words[0] ?? '')) return words[0] === 'type';
  const container = site.path.findLast(({ kind }) => ['structureType', 'body', 'section'].includes(kind));
  let declarations: readonly Declaration[] = [];
  if (container?.kind === 'structureType') declarations = container.sections.flatMap(({ members }) => members);
  else if (container?.kind === 'body' || container?.kind === 'section') ({ declarations } = container);
  return declarations.findLast(({ start }) => start < site.offset)?.kind === 'typeDeclaration';
}

function isParameterList(site: Site, { index, key }: OpenBracket): boolean {
  const { words } = clauseAt(site, index + 1);
  if (key === '[') return words[0] === 'property' && words.length === 2;
  return words.some((word) => routineWords.has(word));
}

function parameterContext(site: Site): Context {
  const { words } = clauseAt(site);
  const last = keyAt(site, 0);
  if (words.length === 0) return keywords('parameterMode');
  if (words.includes('=')) return followsOperand(site) ? none : constant;
  if (last === 'array') return keywords('afterType');
  if (last === 'of') return { kind: 'type', groups: ['typeName', 'openArray'] };
  return words.includes(':') && (last === 'specialize' || !followsOperand(site)) ? typeName : none;
}

function bracketContext(site: Site, bracket: OpenBracket): Context {
  if (isParameterList(site, bracket)) return parameterContext(site);
  const { words } = clauseAt(site, bracket.index + 1);
  const [last, before] = [keyAt(site, 0), keyAt(site, bracket.index + 1)];
  if (last !== 'specialize' && followsOperand(site)) return none;
  const isAncestry = ['class', 'interface', 'object', 'helper', 'abstract', 'sealed'].includes(before);
  const isAttribute = bracket.key === '[' && (words.length === 0 || opensClause(site, bracket.index + 1));
  if ((bracket.key === '(' && isAncestry) || isAttribute) return { kind: 'type', groups: [] };
  const isInType = ['of', ':'].includes(before) || (before === '=' && isInTypeSection(site, words));
  const isValue = openBrackets(site, true).length > 1 && !enclosingStructure(site);
  if (bracket.key === '[' || !isInType || isValue) return constant;
  // An enumeration, or the fields of a variant part.
  const inner = clauseAt(site).words;
  return inner.includes(':') ? typeName : inner.includes('=') && last !== ',' ? constant : none;
}

function propertyContext(site: Site, words: readonly string[]): Context {
  const word = keyAt(site, 0);
  if (words.length === 1) return { kind: 'republished' };
  if (word === 'read' || word === 'write' || word === 'stored') return { kind: 'accessor', word };
  if (word === ':' || word === 'implements' || word === 'specialize' || word === '<' || word === ',') return typeName;
  const wantsValue = word === 'default' || word === 'index' || !(followsOperand(site) || word === '>');
  return wantsValue && words.length > 2 ? constant : keywords('propertySpecifier');
}

/** Whether the semicolon before the cursor ends a routine's heading or one of its directives. */
function followsHeading(site: Site): boolean {
  for (let from = 1; from < site.tokens.length;) {
    const { words, length } = clauseAt(site, from);
    if (words.some((word) => routineWords.has(word))) return true;
    if (words.length === 0 || words.includes(':') || words.includes('=') || keyAt(site, length) !== ';') return false;
    from = length + 1;
  }
  return false;
}

function startContext(site: Site): Context {
  if (keyAt(site, 0) === ';' && followsHeading(site)) return { kind: 'afterHeading' };
  return enclosingStructure(site) ? { kind: 'memberStart' } : keywords('declaration');
}

export function declarationContextOf(site: Site): Context {
  const [bracket] = openBrackets(site, true);
  if (bracket) return bracketContext(site, bracket);
  const { words } = clauseAt(site);
  const last = keyAt(site, 0);
  if (words[0] === 'property') return propertyContext(site, words);
  if (last === 'strict') return keywords('afterStrict');
  if (last === 'class') return keyAt(site, 1) === '=' ? keywords('afterClassType', 'member') : keywords('afterClass');
  if (words.length === 1 && sectionWords.has(last)) return none;
  if (last === 'end') return none;
  if (words.length === 0 || (words.length === 1 && opensClause(site, 0))) return startContext(site);
  if (last === 'exports' || last === 'absolute' || words[0] === 'exports') return { kind: 'value', groups: [] };
  const isRoutineType = words.some((word) => routineWords.has(word));
  if (last === 'of' && isRoutineType) return keywords('ofObject');
  if (last === 'to' && keyAt(site, 1) === 'reference') return keywords('routineType');
  const equals = words.lastIndexOf('=');
  const isType = equals >= 0 && isInTypeSection(site, words);
  const isAfterColon = words.lastIndexOf(':') > equals;
  if (last === '=' && isType) return { kind: 'type', groups: ['typeName', 'typeForm', 'namedType'] };
  if (last === ':') return isRoutineType ? typeName : { kind: 'type', groups: ['typeName', 'typeForm'] };
  if (last === 'of' && words.includes('case')) return constant;
  if (['of', 'for', 'specialize', 'case', 'type'].includes(last) || (last === '^' && !isNameAt(site, 1)))
    return typeName;
  if ((isType || isAfterColon) && (last === '<' || last === ',') && openAngleAt(site, 0) !== undefined) return typeName;
  if (['message', 'external', 'dispid'].includes(last) && words.length === 1) return constant;
  if (last === 'packed' || last === 'bitpacked') return keywords('typeForm', 'namedType');
  if (
    followsOperand(site) ||
    last === '>' ||
    (site.reserved.has(last) && !/^(not|and|or|xor|div|mod|shl|shr|in)$/.test(last))
  ) {
    if (equals < 0 && !isAfterColon) return none;
    const isAfterHead = ['class', 'object', 'interface', 'record'].includes(words[equals + 1] ?? '') && equals >= 0;
    return enclosingStructure(site) && isAfterHead ? { kind: 'memberStart' } : keywords('afterType');
  }
  return equals >= 0 || last === '..' ? constant : none;
}
