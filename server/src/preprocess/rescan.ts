// Scans the lines of an edit again, and tells whether the edit has any effect beyond them.
import { lastIndexAtOrBefore } from '../collections';
import type { Span } from '../text/span';
import { differenceOf, type Difference } from '../text/difference';
import { blank, endOfMatch, isBoundaryWord, nextLexeme, type LexicalContext } from './lexemes';
import type { Result } from './result';
import type { Segment } from './source-map';
import { nextBlockWord } from './tokens';

/** The preprocessed text after an edit inside one segment, or undefined if only a full pass can tell. */
export function rescan(
  previous: Result,
  segment: Segment,
  edit: Difference,
  oldSource: string,
  source: string,
): string | undefined {
  const { text } = previous;
  const toText = segment.start - segment.fileStart;
  const start = restartPoint(text, segment, edit.start + toText);
  const end = resumePoint(text, segment, edit.oldEnd + toText, oldSource);
  const inSource = { start: start - toText, end: end - toText + edit.newEnd - edit.oldEnd };
  const lines = segment.context && blankComments(source, inSource, segment.context, previous);
  if (lines === undefined) return undefined;

  const before = text.slice(Math.max(skipBlanksBack(text, start, 0) - 'end'.length, 0), start);
  const after = text.slice(end, endOfMatch(/\s*\S?/y, text, end));
  const oldLines = text.slice(start, end);
  if ([oldLines, lines].some((middle) => /end\s*\./i.test(before + middle + after))) return undefined;
  const wasRead = segment.start < previous.dependencies.textReadUpTo;
  if (wasRead && !leavesDeclarationsAlone(previous, start, oldLines, lines)) return undefined;
  return text.slice(0, start) + lines + text.slice(end);
}

function skipBlanksBack(text: string, offset: number, limit: number): number {
  let index = offset;
  while (index > limit && /\s/.test(text.charAt(index - 1))) index--;
  return index;
}

/** Comments are blank in the text, so the first character on a line there is outside any comment or string. */
function restartPoint(text: string, segment: Segment, offset: number): number {
  let lineStart = skipBlanksBack(text, offset, segment.start);
  while (lineStart > segment.start && !/[\r\n]/.test(text.charAt(lineStart - 1))) lineStart--;
  return lineStart === segment.start ? lineStart : endOfMatch(/[ \t]*/y, text, lineStart);
}

/** The first code that starts a later line, with no comment before it there; or else the segment's end. */
function resumePoint(text: string, segment: Segment, offset: number, source: string): number {
  const indentation = /[\r\n][ \t]*(?=\S)/g;
  indentation.lastIndex = offset;
  for (
    let match = indentation.exec(text);
    match && indentation.lastIndex < segment.end;
    match = indentation.exec(text)
  ) {
    if (source.startsWith(match[0], match.index - segment.start + segment.fileStart)) return indentation.lastIndex;
  }
  return segment.end;
}

/** A span of the source as it stands in the text, if it holds nothing to act on and leaves what follows as it was. */
function blankComments(source: string, span: Span, context: LexicalContext, previous: Result): string | undefined {
  const { macros, extent } = previous.dependencies;
  let lines = '';
  let written = span.start;
  let lexeme = nextLexeme(source, span.start, context);
  for (; lexeme && lexeme.start < span.end; lexeme = nextLexeme(source, lexeme.end, context)) {
    const { kind, start, end } = lexeme;
    if (end > span.end) return undefined;
    if (kind === 'comment') {
      lines += source.slice(written, start) + blank(source.slice(start, end));
      written = end;
    } else if (kind === 'word') {
      const word = source.slice(start, end).toUpperCase();
      if (macros.has(word) || isBoundaryWord(source, start, word, context, extent)) return undefined;
    } else if (kind !== 'dot') return undefined;
  }
  lines += source.slice(written, span.end);
  const endsAtDirective = lexeme?.kind === 'directive' && lexeme.start === span.end;
  const endsLine = /[\r\n]/.test(source.slice(skipBlanksBack(source, span.end, span.start), span.end));
  if (!endsAtDirective && !endsLine && span.end < source.length) return undefined;
  return context.region === 'inactive' ? blank(lines) : lines;
}

/** Whether the change is among statements and leaves their blocks as they were, so that no `{$IF}` can notice it. */
function leavesDeclarationsAlone(previous: Result, offset: number, oldLines: string, lines: string): boolean {
  const { bodies, textReadUpTo } = previous.dependencies;
  const change = differenceOf(oldLines, lines);
  const body = bodies[lastIndexAtOrBefore(bodies, offset + change.start, ({ start }) => start)];
  if (textReadUpTo === Infinity || !body || offset + change.oldEnd > body.end) return false;
  return (
    blockWordsAround(oldLines, change.start, change.oldEnd) === blockWordsAround(lines, change.start, change.newEnd)
  );
}

/** The block words of some lines, each with its distance from a changed stretch. */
function blockWordsAround(lines: string, start: number, end: number): string {
  let words = '';
  for (let match = nextBlockWord(lines, 0); match; match = nextBlockWord(lines, match.index + match[0].length)) {
    words += `${match[0]} ${match.index < start ? match.index - start : match.index - end} `;
  }
  return words;
}
