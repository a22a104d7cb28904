// Owns the WebAssembly instance and its one parser.
import { readFile } from 'node:fs/promises';
import { Language, Parser, type ParseOptions, type Tree } from 'web-tree-sitter';
import { grammarFile } from '../installation';

/** What we use of web-tree-sitter's Emscripten module, beyond its classes. test/syntax/engine.test.ts pins it. */
interface Runtime {
  HEAPU8: Uint8Array;
  currentLogCallback: ((message: string, isFromLexer: boolean) => void) | null;
  _malloc(size: number): number;
  _free(address: number): void;
  _ts_parser_enable_logger_wasm(parser: number, isOn: number): void;
}

interface Engine {
  readonly runtime: Runtime;
  readonly parser: Parser;
  readonly language: Language;
}

let engine: Engine | undefined;
let loading: Promise<void> | undefined;

async function load(): Promise<void> {
  // Emscripten turns the object of options into the module.
  const options = {};
  const [grammar] = await Promise.all([readFile(grammarFile), Parser.init(options)]);
  const language = await Language.load(grammar);
  engine = { runtime: options as Runtime, parser: new Parser().setLanguage(language), language };
}

export function loadParser(): Promise<void> {
  return (loading ??= load());
}

function currentEngine(): Engine {
  if (!engine) throw new Error('Call loadParser() before parsing.');
  return engine;
}

/** Small, because a reparse reads a few characters at each of many places. */
const chunkLength = 512;

/** Tree-sitter sees every line feed as a carriage return, so the text is one row and a column is an offset. */
function readChunk(text: string, start: number, end: number): string {
  return text.slice(start, end).replaceAll('\n', '\r');
}

/** A tree with an error may cover only some `length` of the text. */
export function parseText(text: string, oldTree?: Tree): { tree: Tree; length: number } {
  const { parser } = currentEngine();
  const read = (index: number): string => readChunk(text, index, index + chunkLength);
  let lostAt = 0;
  const options: ParseOptions = {
    progressCallback: ({ currentOffset, hasError }) => {
      lostAt = currentOffset / 2;
      return hasError;
    },
  };
  const tree = parser.parse(read, oldTree, options);
  if (tree) return { tree, length: text.length };
  // Recovery is slow and its result is not used, so the text ends where it first failed to find its way back.
  parser.reset();
  const length = Math.min(text.length, lostAt + chunkLength);
  const shortened = parser.parse((index) => readChunk(text, index, Math.min(index + chunkLength, length)), oldTree);
  if (!shortened) throw new Error('The parser gave no tree.');
  return { tree: shortened, length };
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
  const { parser, runtime } = currentEngine();
  const setLogging = (isOn: boolean): void => {
    runtime._ts_parser_enable_logger_wasm(Reflect.get(parser, 0) as number, Number(isOn));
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
  const iterator = state === 0 ? null : currentEngine().language.lookaheadIterator(state);
  if (!iterator) return undefined;
  const names = new Set(iterator);
  iterator.delete();
  return names;
}
