// A line of source as a terminal shows it, and where to underline it.
import { eastAsianWidth } from 'get-east-asian-width';
import type { Location } from '../finding';

/** A longer line is cut down to the part around the finding. */
const maxLength = 160;
const leadingContext = 40;
const tab = '    ';

/** Control characters would move the cursor or restyle the terminal. */
export function printable(text: string): string {
  return text.replaceAll('\t', tab).replace(/\p{Cc}/gu, '\ufffd');
}

function widthOf(text: string): number {
  const visible = [...printable(text).replace(/[\p{Mn}\p{Cf}]/gu, '')];
  return visible.reduce((width, character) => width + eastAsianWidth(character.codePointAt(0) ?? 0), 0);
}

export function excerptOf(line: string, at: Location): { code: string; indent: number; width: number } {
  const start = at.column - 1;
  const from = line.length > maxLength ? Math.max(0, start - leadingContext) : 0;
  const to = Math.min(line.length, from + maxLength);
  const end = at.endLine === at.line ? Math.min(to, at.endColumn - 1) : to;
  const before = (from > 0 ? '...' : '') + line.slice(from, start);
  return {
    code: printable(before + line.slice(start, to) + (to < line.length ? '...' : '')).trimEnd(),
    indent: widthOf(before),
    width: Math.max(1, widthOf(line.slice(start, end))),
  };
}
