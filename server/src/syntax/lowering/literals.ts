// Lowers the tokens that have a value.
import type * as tree from '../tree';
import { interned } from './interning';

/** Bounds the table of spellings. Clearing it costs only some sharing. */
const maxSpellings = 200_000;
const spellings = new Map<string, { name: string; key: string }>();

/** A slice keeps its whole text alive, and each edit makes a new text. */
function detach(slice: string): string {
  return slice.length < 13 ? slice : ` ${slice}`.slice(1);
}

export function lowerIdentifier(text: string, start: number, end: number): tree.Identifier {
  let spelling = spellings.get(text);
  if (!spelling) {
    if (spellings.size >= maxSpellings) spellings.clear();
    const written = detach(text);
    const name = written.startsWith('&') ? written.slice(1) : written;
    spelling = { name, key: interned(name.toLowerCase()) };
    spellings.set(written, spelling);
  }
  return { kind: 'identifier', start, end, name: spelling.name, key: spelling.key };
}

const radixPrefixes = { 2: '0b0', 8: '0o0', 10: '0', 16: '0x0' };

function radixOf(text: string): tree.IntegerLiteral['radix'] {
  return text.startsWith('$') ? 16 : text.startsWith('%') ? 2 : text.startsWith('&') ? 8 : 10;
}

function integerValue(text: string): bigint {
  // A number is read much faster than a big integer, and is exact at this length.
  const small = text.length > 12 ? NaN : text.startsWith('$') ? Number(`0x${text.slice(1)}`) : Number(text);
  if (Number.isInteger(small)) return BigInt(small);
  const radix = radixOf(text);
  return BigInt(radixPrefixes[radix] + text.slice(radix === 10 ? 0 : 1).replaceAll('_', ''));
}

const stringPart = /'((?:[^']|'')*)'|#([$%&]?\w+)|\^(.)/g;
const multilineString = /^('(?:'')+)[ \t]*(?:\r\n|\r|\n)([^]*?)(?:\r\n|\r|\n)?([ \t]*)\1$/;

function stringValue(text: string): string {
  if (text.startsWith("'") && text.indexOf("'", 1) === text.length - 1) return detach(text.slice(1, -1));
  const multiline = text.startsWith("'''") ? multilineString.exec(text) : null;
  if (multiline) {
    const [, , lines = '', margin = ''] = multiline;
    return lines
      .split(/\r\n|\r|\n/)
      .map((line) => line.slice(margin.length))
      .join('\r\n');
  }
  return text.replace(stringPart, (_, quoted?: string, code?: string, control?: string) => {
    if (code !== undefined) return String.fromCodePoint(Math.min(Number(integerValue(code)), 0x10ffff));
    if (control !== undefined) return String.fromCharCode(control.toUpperCase().charCodeAt(0) ^ 0x40);
    return quoted?.replaceAll("''", "'") ?? '';
  });
}

export type LeafBuilder = (text: string, start: number, end: number) => unknown;

const lowerWord: LeafBuilder = (text) => lowerIdentifier(text, 0, 0).key;

export const leafBuilders: Record<string, LeafBuilder> = {
  identifier: lowerIdentifier,
  nil: (_, start, end): tree.NilLiteral => ({ kind: 'nil', start, end }),
  directive_word: lowerWord,
  modifier: lowerWord,
  parameter_mode: lowerWord,
  visibility_word: lowerWord,
  integer: (text, start, end): tree.IntegerLiteral => ({
    kind: 'integer',
    start,
    end,
    value: integerValue(text),
    radix: radixOf(text),
  }),
  real: (text, start, end): tree.RealLiteral => ({ kind: 'real', start, end, value: Number(text.replaceAll('_', '')) }),
  string: (text, start, end): tree.StringLiteral => ({ kind: 'string', start, end, value: stringValue(text) }),
};
