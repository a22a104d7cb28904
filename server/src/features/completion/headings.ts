// What a declaration can take over from others: methods to override or implement, bodies to write, accessors.
import type { FoundMethod } from '../../semantics/declarations/overrides';
import { signatureOfFound } from '../../semantics/declarations/signatures';
import { typeOfSymbol } from '../../semantics/declarations/symbol-types';
import type { Found } from '../../semantics/model/operand';
import { hasDirective, type RoutineSymbol } from '../../semantics/model/symbols';
import type { StructureType, Type } from '../../semantics/model/types';
import { substitute } from '../../semantics/types/generics';
import { isEquivalent } from '../../semantics/types/identity';
import { isRecordLike } from '../../semantics/types/predicates';
import { lineEnd } from '../../syntax/repair/tokens';
import { touches } from '../../text/span';
import { bodyHeadingOf, restatedHeadingOf, type HeadingText } from '../generation/headings';
import { keywordCaseAt } from '../generation/layout';
import { missingInterfaceMethods, overridableMethods, routinesWithoutBody } from '../generation/missing';
import { clauseAt, enclosingStructure } from './declaration-context';
import { operandEndingAt } from './designator';
import { membersOf, suggestMember } from './members';
import { keyAt, type Site } from './site';
import { ranks, suggestSymbol, type Suggestion, type Suggestions } from './suggestion';

function structureAt(site: Site): StructureType | undefined {
  const node = enclosingStructure(site);
  return node && site.facts.scopes.get(node)?.structure;
}

/** With the rest of a heading already on the line, only the name is wanted. */
function isRestWritten({ unit, offset }: Site): boolean {
  const { text } = unit.source;
  return /^[\w.]*\s*[(;:]/.test(text.slice(offset, lineEnd(text, offset)));
}

/** Whether the words before the name, at `index`, are those of the routine. */
function hasForm(site: Site, index: number, { heading }: RoutineSymbol): boolean {
  return heading.form === keyAt(site, index) && heading.isClass === (keyAt(site, index + 1) === 'class');
}

/** The methods that the class at the cursor can override, or has to implement. `hasWord`: `procedure` is written. */
export function suggestInheritedHeadings(site: Site, hasWord: boolean): Suggestion[] {
  const structure = structureAt(site);
  if (structure?.form !== 'class' && structure?.form !== 'object') return [];
  const { unit, offset } = site;
  const cased = keywordCaseAt(unit, offset);
  const directive = ` ${cased(structure.form === 'object' ? 'virtual' : 'override')};`;
  const suggest = (method: FoundMethod, ending: string): Suggestion[] => {
    if (hasWord && !hasForm(site, 0, method.symbol)) return [];
    const { words, name, rest } = restatedHeadingOf(structure.scope, method);
    const text = hasWord
      ? isRestWritten(site)
        ? name
        : name + rest + ending
      : `${cased(words)} ${name}${rest}${ending}`;
    const isOwed = ending === '' || hasDirective(method.symbol.heading, 'abstract');
    return [{ ...(isOwed ? suggestSymbol(method, ranks.local) : suggestMember(method)), text, note: rest + ending }];
  };
  return [
    ...missingInterfaceMethods(structure).flatMap((method) => suggest(method, '')),
    ...overridableMethods(structure, offset).flatMap((method) => suggest(method, directive)),
  ].map((item) => (hasWord ? item : { ...item, rank: item.rank + ranks.imported }));
}

/** After `procedure` or `procedure TFoo.` in the implementation: the routines that still lack a body. */
export function suggestBodies(site: Site, parts: number): Suggestions {
  const { unit, offset, tokens, path } = site;
  const isLocal = path.some(({ kind }) => kind === 'body') && parts === 0;
  if (isLocal || offset < (unit.module.implementation?.start ?? Infinity)) return { items: [] };
  const keyOf = (text: string): string => text.replace(/<.*?>|\s/g, '').toLowerCase();
  const qualifier = keyOf(
    tokens
      .slice(0, parts)
      .reverse()
      .map(({ key }) => key)
      .join(''),
  );
  const suggest = (symbol: RoutineSymbol, { name, rest }: HeadingText): Suggestion[] => {
    if (!keyOf(name).startsWith(qualifier)) return [];
    const label = name
      .split('.')
      .slice(qualifier.split('.').length - 1)
      .join('.');
    return [
      {
        ...suggestSymbol({ symbol, depth: 0 }, ranks.local),
        label,
        text: isRestWritten(site) ? label : label + rest,
        note: rest,
      },
    ];
  };
  const waiting = routinesWithoutBody(unit, (heading) => touches(heading, offset)).filter((symbol) =>
    hasForm(site, parts, symbol),
  );
  const owners =
    parts > 0
      ? []
      : [unit.interfaceScope, unit.implementation.scope].flatMap((scope) => [...scope.entries.values()].flat());
  const hasMethods = (type: Type): boolean =>
    type.kind === 'structure' && !type.form.endsWith('interface') && type.written?.unit === unit;
  return {
    items: [
      ...waiting.flatMap((symbol) => suggest(symbol, bodyHeadingOf(symbol))),
      ...owners
        .filter((each) => each.kind === 'type' && hasMethods(typeOfSymbol(each)))
        .map((symbol) => suggestSymbol({ symbol, depth: 0 }, ranks.own)),
    ],
  };
}

/** The inherited properties that the class can restate. */
export function suggestRepublished(site: Site): Suggestion[] {
  const structure = structureAt(site);
  const parent = structure?.parent();
  if (!structure || !parent) return [];
  const isRestated = (key: string): boolean =>
    structure.scope.entries.get(key)?.some((each) => !touches(each.identifier, site.offset)) ?? false;
  return membersOf(
    structure.scope,
    parent,
    ({ kind, identifier }) => kind === 'property' && !isRestated(identifier.key),
    false,
  ).map(suggestMember);
}

/** The fields and methods that can follow `read`, `write` or `stored`, and the names that class completion would declare. */
export function suggestAccessors(site: Site, word: string): Suggestion[] {
  const structure = structureAt(site);
  const { scope, tokens } = site;
  const { words, length } = clauseAt(site);
  const name = tokens[length - 2]?.text ?? '';
  const afterType = tokens.findLastIndex(
    ({ key }, index) => index < length - 2 && /^(read|write|index|stored)$/.test(key) && keyAt(site, index - 1) !== ':',
  );
  const type = word === 'stored' ? scope.primitives.boolean : operandEndingAt(site, afterType + 1)?.type;
  const hasIndex = words.includes(']') || words.includes('index');
  const isType = (other: Type | undefined): boolean =>
    other !== undefined && (!type || isEquivalent(scope.traits, other, type));
  const fits = (found: Found): boolean => {
    if (found.symbol.kind === 'variable') {
      const own = substitute(typeOfSymbol(found.symbol), found.substitution);
      return (!hasIndex || word === 'stored') && (isType(own) || isRecordLike(own));
    }
    if (found.symbol.scope.unit.libraryKey === 'system') return false;
    const { parameters, result } = signatureOfFound(found);
    if (hasIndex !== parameters.length > (word === 'write' ? 1 : 0)) return false;
    return word === 'write' ? result.kind === 'void' && isType(parameters.at(-1)?.type) : isType(result);
  };
  const members = structure
    ? membersOf(scope, structure, ({ kind }) => kind === 'variable' || kind === 'routine').filter(fits)
    : [];
  const usual =
    word === 'stored'
      ? []
      : [
          ...(hasIndex || structure?.form === 'interface' ? [] : [`F${name}`]),
          `${word === 'read' ? 'Get' : 'Set'}${name}`,
        ];
  const isNamed = ({ symbol }: Found, label: string): boolean => symbol.identifier.key === label.toLowerCase();
  return [
    ...members.map((found) =>
      usual.some((label) => isNamed(found, label)) ? suggestSymbol(found, ranks.certain) : suggestMember(found),
    ),
    ...usual
      .filter((label) => !members.some((found) => isNamed(found, label)))
      .map((label): Suggestion => ({
        label,
        category: label.startsWith('F') ? 'field' : 'method',
        rank: ranks.own,
        note: ' (new)',
        description: 'Class completion declares it.',
      })),
  ];
}
