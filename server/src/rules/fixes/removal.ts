// The edits that take a declared name away.
import type { DeclaredSymbol } from '../../semantics/model/symbols';
import type { Unit } from '../../semantics/unit';
import type { Identifier, VariableDeclaration } from '../../syntax/tree';
import type { Span } from '../../text/span';
import type { Edit, Fix } from '../rule';
import { replace } from './edits';
import { hasComment, originalText } from './source-text';

/** Longer than any run of blanks and comments between two declarations that a fix should reach across. */
const reach = 400;

/** An item of a list with commas, and one of the commas beside it. Undefined for the only item, or beside a comment. */
export function removeListItem(unit: Unit, items: readonly Span[], index: number): Edit | undefined {
  const [before, item, after] = [items[index - 1], items[index], items[index + 1]];
  if (!item) return undefined;
  const spans = [after && { start: item.start, end: after.start }, before && { start: before.end, end: item.end }];
  const span = spans.find((each) => each && !hasComment(unit, each));
  return span && replace(span, '');
}

/** With its line where nothing else is on it. Undefined where that would lose a comment. */
export function removeWhole(unit: Unit, { start, end }: Span): Edit | undefined {
  if (hasComment(unit, { start, end })) return undefined;
  const { text } = unit.source;
  const lineStart = text.lastIndexOf('\n', start) + 1;
  const rest = /^[ \t]*(\r?\n)?/.exec(originalText(unit, { start: end, end: Math.min(end + reach, text.length) }));
  const isAlone = rest?.[1] !== undefined && originalText(unit, { start: lineStart, end: start }).trim() === '';
  return replace(isAlone ? { start: lineStart, end: end + rest[0].length } : { start, end }, '');
}

/** The word `var` goes with the last variable under it. */
function removeVariable(unit: Unit, declaration: VariableDeclaration, name: Identifier): Edit | undefined {
  const { names } = declaration;
  if (names.length > 1) return removeListItem(unit, names, names.indexOf(name));
  const { text } = unit.source;
  const end = declaration.end + (/^\s*;/.exec(text.slice(declaration.end, declaration.end + reach))?.[0].length ?? 0);
  const opening = /\b(class\s+)?(thread)?var\s*$/i.exec(
    text.slice(Math.max(0, declaration.start - reach), declaration.start),
  );
  const following = text.slice(end, end + reach);
  const isOnly = opening && !/^\s*(\[|&?\w+\s*[,:](?!=))/.test(following);
  const span = { start: declaration.start - (isOnly ? opening[0].length : 0), end };
  // What follows may be under `{$IFDEF}`, and need the word in another configuration.
  if (isOnly && !unit.source.map.isPlain({ start: end, end: end + following.search(/\S|$/) })) return undefined;
  return removeWhole(unit, span);
}

export function removalOf(unit: Unit, { declaration, identifier }: DeclaredSymbol): Fix[] {
  const edit = declaration?.kind === 'variableDeclaration' ? removeVariable(unit, declaration, identifier) : undefined;
  return edit ? [{ title: `Remove \`${identifier.name}\``, isSafe: false, edits: [edit] }] : [];
}
