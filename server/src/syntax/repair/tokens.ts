// Just enough of a lexer to look at the tokens around an error.
import type { Span } from '../../text/span';
import { skipBlanks, skipBlanksBackward } from '../characters';

export interface Token extends Span {
  /** In lower case, and empty at the end of the text. */
  readonly key: string;
  readonly text: string;
}

const tokenPattern =
  /'(?:[^'\r\n]|'')*'?|"[^"\r\n]*"|\d+\.\d+|[&$#%]?[\w\u0080-\u009f\u00a1-\u2fff\u3001-\ufefe\uff00-\uffff]+|[:<>+\-*/!=]=|<>|\.\.|&&|\|\||[^]/y;

export function tokenAt(text: string, offset: number): Token {
  const start = skipBlanks(text, offset);
  tokenPattern.lastIndex = start;
  const written = tokenPattern.exec(text)?.[0] ?? '';
  return { start, end: start + written.length, text: written, key: written.toLowerCase() };
}

export function tokensBetween(text: string, start: number, end: number): Token[] {
  const tokens: Token[] = [];
  for (let token = tokenAt(text, start); token.key !== '' && token.start < end; token = tokenAt(text, token.end))
    tokens.push(token);
  return tokens;
}

/** No line is read further than this, so that a file of one long line costs no more than others. */
const maxLineLength = 2000;

export function lineStart(text: string, offset: number): number {
  const limit = Math.max(0, offset - maxLineLength);
  let start = offset;
  while (start > limit && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

export function lineEnd(text: string, offset: number): number {
  const limit = Math.min(text.length, offset + maxLineLength);
  let end = offset;
  while (end < limit && text[end] !== '\n' && text[end] !== '\r') end++;
  return end;
}

export function tokenBefore(text: string, offset: number): Token | undefined {
  const end = skipBlanksBackward(text, offset);
  return end === 0 ? undefined : tokensBetween(text, lineStart(text, end), end).at(-1);
}

export function firstOnLine(text: string, token: Span): Token {
  return tokenAt(text, lineStart(text, token.start));
}

/** The end of the text counts as a line of its own. */
export function startsLine(text: string, token: Span): boolean {
  return token.start >= text.length || skipBlanksBackward(text, token.start) <= lineStart(text, token.start);
}

/** The blanks before the first token on a token's line. */
export function indentationOf(text: string, token: Span): string {
  const start = lineStart(text, token.start);
  return text.slice(start, skipBlanks(text, start));
}

export function isWord({ key }: Token): boolean {
  return /^[a-z_]\w*$/.test(key);
}

export function quote({ text }: { readonly text: string }): string {
  if (text === '') return 'the end of the file';
  return `\`${text.length > 30 ? `${text.slice(0, 27)}...` : text}\``;
}
