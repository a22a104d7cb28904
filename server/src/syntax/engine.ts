// Runs the parser.
import type { ParseOptions, Tree } from 'web-tree-sitter';
import { addressOf, currentInstance, register } from './instance';

/** Small, because a reparse reads a few characters at each of many places. */
const chunkLength = 512;

/** Tree-sitter sees every line feed as a carriage return, so the text is one row and a column is an offset. */
function readChunk(text: string, start: number, end: number): string {
  return text.slice(start, end).replaceAll('\n', '\r');
}

/** A tree with an error may cover only some `length` of the text. */
export function parseText(text: string, oldTree?: Tree): { tree: Tree; length: number } {
  const { parser } = currentInstance();
  const read = (index: number): string => readChunk(text, index, index + chunkLength);
  let lostAt = 0;
  const options: ParseOptions = {
    progressCallback: ({ currentOffset, hasError }) => {
      lostAt = currentOffset / 2;
      return hasError;
    },
  };
  const tree = parser.parse(read, oldTree, options);
  if (tree) return { tree: register(tree), length: text.length };
  // Recovery is slow and its result is not used, so the text ends where it first failed to find its way back.
  parser.reset();
  const length = Math.min(text.length, lostAt + chunkLength);
  const shortened = parser.parse((index) => readChunk(text, index, Math.min(index + chunkLength, length)), oldTree);
  if (!shortened) throw new Error('The parser gave no tree.');
  return { tree: register(shortened), length };
}

/** Where the parser first met a token that cannot continue the text. */
export interface Halt {
  /** The end of the last good token. */
  readonly offset: number;
  /** The parser's state before the bad token, or 0 if it is not known. */
  readonly state: number;
}

const stepMessage = /state:(\d+), row:0, col:(\d+)/;

/**
 * The first error in a stretch of text. A tree does not tell this, since recovery moves error nodes about, but the
 * parser's log does. Logging is slow, so it starts when the lexer asks for the text at `from`.
 */
export function findHalt(text: string, oldTree: Tree | undefined, from: number, until: number): Halt | undefined {
  const { parser, runtime } = currentInstance();
  const setLogging = (isOn: boolean): void => {
    runtime._ts_parser_enable_logger_wasm(addressOf(parser), Number(isOn));
  };
  let step = '';
  let hasHalted = false;
  const log = (message: string, isFromLexer: boolean): void => {
    if (isFromLexer || hasHalted) return;
    if (message.startsWith('process')) step = message;
    hasHalted = message.startsWith('detect_error');
    if (hasHalted) setLogging(false);
  };
  const read = (index: number): string => {
    if (hasHalted) return '';
    if (index < from) return readChunk(text, index, Math.min(index + chunkLength, from));
    runtime.currentLogCallback = log;
    setLogging(true);
    return readChunk(text, index, index + 64);
  };
  const progressCallback = ({ currentOffset }: { currentOffset: number }): boolean =>
    hasHalted || currentOffset / 2 > until;
  parser.parse(read, oldTree, { progressCallback })?.delete();
  setLogging(false);
  parser.reset();
  if (!(hasHalted as boolean)) return undefined;
  const [, state = 0, column = from * 2] = stepMessage.exec(step) ?? [];
  const offset = Number(column) / 2;
  return offset < until ? { offset, state: Number(state) } : undefined;
}

/** The names of the tokens that may come next, and perhaps a few more. Undefined if any may. */
export function expectedAt({ state }: Halt): ReadonlySet<string> | undefined {
  const iterator = state === 0 ? null : currentInstance().language.lookaheadIterator(state);
  if (!iterator) return undefined;
  const names = new Set(iterator);
  iterator.delete();
  return names;
}
