// The types that would suit at the cursor, and putting the names that have them first.
import { signatureOfFound } from '../../semantics/declarations/signatures';
import { typeOfSymbol } from '../../semantics/declarations/symbol-types';
import { valueOperand, type Found } from '../../semantics/model/operand';
import { isIntrinsic, type EnumMemberSymbol } from '../../semantics/model/symbols';
import type { Type } from '../../semantics/model/types';
import { lookUp } from '../../semantics/names/lookup';
import { rankBuiltInConversion } from '../../semantics/types/assignability';
import { substitute } from '../../semantics/types/generics';
import { hostOf } from '../../semantics/types/identity';
import { descendsFromDeclaration } from '../../semantics/types/inheritance';
import { isClass, isOpaque } from '../../semantics/types/predicates';
import type { Case } from '../../syntax/tree';
import { touches } from '../../text/span';
import { enumMemberSource, usesEditsFor } from '../generation/type-source';
import { unhandledMembers } from '../generation/fill-case';
import { openBrackets, type OpenBracket } from './brackets';
import { designatorStart, operandEndingAt } from './designator';
import { finishedArguments, misfitOf, openCallAt } from './open-call';
import { keyAt, type Site } from './site';
import { misfitPenalty, ranks, suggestSymbol, type Suggestion } from './suggestion';

function argumentTypes(site: Site, bracket: OpenBracket): Type[] {
  const call = openCallAt(site, bracket);
  if (!call) return [];
  const { type, symbol } = call.callee;
  if (bracket.key === '[' && type.kind === 'array') {
    const indexed = bracket.commas.reduce<Type>((outer) => (outer.kind === 'array' ? outer.element() : outer), type);
    return indexed.kind === 'array' ? [indexed.index ?? site.scope.primitives.int32] : [];
  }
  const given = finishedArguments(site, bracket);
  if (symbol && isIntrinsic(symbol)) {
    const { key } = symbol.identifier;
    const first = given[0]?.type;
    if ((key === 'include' || key === 'exclude') && first?.kind === 'set') return [first.element];
    return key === 'exit' && site.scope.routine ? [site.scope.routine.signature.result] : [];
  }
  return call.overloads
    .filter((each) => misfitOf(site, each, given) < Infinity)
    .flatMap(({ signature }) => signature.parameters[given.length]?.type ?? []);
}

function elementOf(type: Type): Type[] {
  return type.kind === 'set' ? [type.element] : type.kind === 'array' ? [type.element()] : [];
}

/** What is wanted after the token at `from`. */
export function expectedTypes(whole: Site, from = 0): Type[] {
  const site = { ...whole, tokens: whole.tokens.slice(from) };
  const key = keyAt(site, 0);
  if (['if', 'while', 'until'].includes(key)) return [site.scope.primitives.boolean];
  if (key === 'raise')
    return site.scope.imports
      .find('exception')
      .slice(0, 1)
      .map(({ symbol }) => typeOfSymbol(symbol));
  if (key === 'not' || key === '@') return expectedTypes(site, 1);
  if (key === 'default')
    return [operandEndingAt(site, site.tokens.findIndex((each) => each.key === ':') - 1)?.type ?? []].flat();
  if ([':=', '=', '<>', '<', '>', '<=', '>=', '+', '-', '+=', '-=', 'in'].includes(key)) {
    const type = operandEndingAt(site, 1)?.type;
    return type
      ? [key === 'in' ? { kind: 'set', element: type, switches: site.unit.source.switchesAt(site.offset) } : type]
      : [];
  }
  const [bracket] = ['(', '[', ',', '..'].includes(key) ? openBrackets(site) : [];
  if (!bracket) return [];
  if (designatorStart(site, bracket.index + 1) !== undefined) return argumentTypes(site, bracket);
  const outer = expectedTypes(site, bracket.index + 1);
  return bracket.key === '[' ? outer.flatMap(elementOf) : outer;
}

/** Whether the name, or its call, has the type without being converted to another kind. */
function suits({ scope, tokens }: Site, found: Found, wanted: Type): boolean {
  const { symbol, substitution } = found;
  if (symbol.kind === 'label' || isIntrinsic(symbol)) return false;
  if (symbol.kind === 'routine' && wanted.kind === 'procedural')
    return signatureOfFound(found).parameters.length === wanted.signature().parameters.length;
  if (symbol.kind === 'routine' && symbol.heading.form === 'constructor')
    return tokens[0]?.key === '.' && wanted.kind === 'structure';
  const type =
    symbol.kind === 'routine' ? signatureOfFound(found).result : substitute(typeOfSymbol(symbol), substitution);
  if (symbol.kind === 'type') {
    const ancestor = wanted.kind === 'classReference' ? wanted.target() : wanted;
    return isClass(ancestor) && descendsFromDeclaration(type, ancestor);
  }
  const isAlike = type.kind === wanted.kind || (wanted.kind === 'float' && type.kind === 'integer');
  return isAlike && rankBuiltInConversion(scope, valueOperand(type), wanted) !== undefined;
}

function suggestValues({ scope, offset, unit }: Site, members: readonly EnumMemberSymbol[]): Suggestion[] {
  const edits = members[0] ? usesEditsFor(unit, offset, typeOfSymbol(members[0])) : [];
  return members.map((symbol) => ({
    ...suggestSymbol({ symbol, depth: 0 }, ranks.certain),
    label: enumMemberSource(scope, offset, symbol),
    edits: edits.length > 0 ? edits : undefined,
  }));
}

/** The values that can be listed, even where the used units' names were cut short or need a qualifier. */
function valuesOf(site: Site, type: Type): Suggestion[] {
  if (type.kind === 'boolean')
    return ['true', 'false'].flatMap((key) =>
      lookUp(site.scope, key, site.offset).found.map((found) => suggestSymbol(found, ranks.local + 1)),
    );
  const host = type.kind === 'enum' ? hostOf(type) : undefined;
  return host?.kind === 'enum' ? suggestValues(site, host.members) : [];
}

/** Resolving every name of the used units would take seconds, so of theirs only the user's own and exceptions are tried. */
function isWorthTrying({ rank, label }: Suggestion, wantsException: boolean): boolean {
  return rank <= ranks.imported || (wantsException && /^E/.test(label));
}

export function rankByType(
  site: Site,
  items: readonly Suggestion[],
  all: readonly Type[],
  addsValues: boolean,
): readonly Suggestion[] {
  const types = all.filter((type) => !isOpaque(type) && !['untyped', 'void', 'variant'].includes(type.kind));
  if (types.length === 0) return items;
  const values = new Map(
    addsValues ? types.flatMap((type) => valuesOf(site, type)).map((item) => [item.found?.symbol, item]) : [],
  );
  const wantsException = keyAt(site, 0) === 'raise';
  const fits = (item: Suggestion): boolean => {
    const { found } = item;
    return found !== undefined && isWorthTrying(item, wantsException) && types.some((type) => suits(site, found, type));
  };
  const others = items.filter(({ found }) => !values.has(found?.symbol));
  return [
    ...values.values(),
    ...others.map((item) => (fits(item) ? item : { ...item, rank: item.rank + misfitPenalty })),
  ];
}

/** Undefined where the selector is no enumeration. */
export function suggestCaseLabels(site: Site, node: Case): Suggestion[] | undefined {
  const unused = unhandledMembers(site.facts, node, (label) => !touches(label, site.offset));
  return unused && suggestValues(site, unused);
}
