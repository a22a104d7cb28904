// The edits that fixes are made of. They touch as little text as they can, so comments and layout survive.
import type { Unit } from '../../semantics/unit';
import type { Assignment, Binary, Expression, Unary } from '../../syntax/tree';
import type { Span } from '../../text/span';
import type { Edit } from '../rule';
import { inKeywordCase, originalText } from './source-text';

export function replace({ start, end }: Span, newText: string): Edit {
  return { start, end, newText };
}

export function insertBefore({ start }: Span, newText: string): Edit {
  return { start, end: start, newText };
}

export function insertAfter({ end }: Span, newText: string): Edit {
  return { start: end, end, newText };
}

/** The fix names the span as `within`, as for every pair of edits that must stay together. */
export function parenthesize(span: Span): Edit[] {
  return [insertBefore(span, '('), insertAfter(span, ')')];
}

function isWordCharacter(unit: Unit, offset: number): boolean {
  return /\w/.test(unit.source.text.charAt(offset));
}

/** Replaces the span, with a blank on any side where two words would run together. */
export function replaceWords(unit: Unit, span: Span, newText: string): Edit {
  const joinsBefore =
    isWordCharacter(unit, span.start - 1) && (newText === '' ? isWordCharacter(unit, span.end) : /^\w/.test(newText));
  const joinsAfter = isWordCharacter(unit, span.end) && /\w$/.test(newText);
  return replace(span, (joinsBefore ? ' ' : '') + newText + (joinsAfter ? ' ' : ''));
}

/** Makes the expression the argument of a cast or a call, in its own parentheses where it has some. */
export function wrapInCall(unit: Unit, node: Expression, name: string): Edit[] {
  const opening = insertBefore(node, (isWordCharacter(unit, node.start - 1) ? ' ' : '') + name);
  return node.kind === 'parenthesized'
    ? [opening]
    : [insertBefore(node, `${opening.newText}(`), insertAfter(node, ')')];
}

/** The words or symbols between two offsets, without the blanks and comments around them. */
export function spanBetween(unit: Unit, start: number, end: number): Span {
  const between = unit.source.text.slice(start, end);
  return { start: end - between.trimStart().length, end: start + between.trimEnd().length };
}

export function operatorSpan(unit: Unit, node: Binary | Unary | Assignment): Span {
  const start = node.kind === 'unary' ? node.start : node.kind === 'binary' ? node.left.end : node.target.end;
  const end = (node.kind === 'unary' ? node.operand : node.kind === 'binary' ? node.right : node.value).start;
  return spanBetween(unit, start, end);
}

/** `operator` is in lower case. A word takes the user's keyword case. */
export function replaceOperator(unit: Unit, node: Binary | Unary | Assignment, operator: string): Edit {
  const span = operatorSpan(unit, node);
  return replaceWords(unit, span, inKeywordCase(unit, span, operator));
}

/** Removes the span and the blanks after it, up to a comment or the line's end. */
export function removeWords(unit: Unit, { start, end }: Span): Edit {
  const after = originalText(unit, { start: end, end: Math.min(end + 200, unit.source.text.length) });
  return replaceWords(unit, { start, end: end + (/^[ \t]*/.exec(after)?.[0].length ?? 0) }, '');
}

/** Changes the indentation of each line after the span's first, where it starts with `from`. The span must be `within`. */
export function reindent(unit: Unit, span: Span, from: string, to: string): Edit[] {
  const text = originalText(unit, span);
  return [...text.matchAll(/\n(?=[ \t]*\S)/g)]
    .filter(({ index }) => from !== to && text.startsWith(from, index + 1))
    .map(({ index }) => replace({ start: span.start + index + 1, end: span.start + index + 1 + from.length }, to));
}
