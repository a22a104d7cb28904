// Inside the parentheses of a typed constant: which field or element the cursor is at.
import { typeOfSymbol } from '../../semantics/declarations/symbol-types';
import type { Type } from '../../semantics/model/types';
import { findMembers } from '../../semantics/names/members';
import { isRecordLike } from '../../semantics/types/predicates';
import { openBrackets } from './brackets';
import { membersOf } from './members';
import { keyAt, type Site } from './site';
import { ranks, suggestSymbol, type Suggestion } from './suggestion';

/** The part of `type` whose value starts after the token at an index. */
function partOf(site: Site, type: Type | undefined, index: number): Type | undefined {
  if (type?.kind === 'array') return type.element();
  if (type?.kind === 'set') return type.element;
  const [field] = type && keyAt(site, index) === ':' ? findMembers(site.scope, type, keyAt(site, index + 1)).found : [];
  return field && typeOfSymbol(field.symbol);
}

/** The type of the literal that the innermost open bracket starts. */
function literalTypeAt(site: Site): Type | undefined {
  const declaration = site.path.findLast(
    (node) => node.kind === 'constantDeclaration' || node.kind === 'variableDeclaration',
  );
  const [outermost, ...inner] = openBrackets(site, true).reverse();
  if (!declaration?.type || !outermost || keyAt(site, outermost.index + 1) !== '=') return undefined;
  return inner.reduce((type, { index }) => partOf(site, type, index + 1), site.facts.types.get(declaration.type));
}

export function initializerTypes(site: Site): Type[] {
  return [partOf(site, literalTypeAt(site), 0) ?? []].flat();
}

/** The fields after the last one given, since they have to come in order. Undefined where no field's name stands. */
export function suggestRecordFields(site: Site): Suggestion[] | undefined {
  const type = ['(', ';'].includes(keyAt(site, 0)) ? literalTypeAt(site) : undefined;
  if (!type || !isRecordLike(type)) return undefined;
  const fields = membersOf(site.scope, type, (symbol) => symbol.kind === 'variable' && symbol.role === 'field', false);
  const written = site.tokens
    .slice(0, openBrackets(site, true)[0]?.index)
    .filter((_, index) => keyAt(site, index - 1) === ':');
  const last = fields.findLastIndex(({ symbol }) => written.some(({ key }) => key === symbol.identifier.key));
  return fields.slice(last + 1).map((found, index) => suggestSymbol(found, Math.min(index, ranks.unused)));
}
