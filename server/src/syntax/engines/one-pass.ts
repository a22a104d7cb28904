// The other side of tree-sitter-pascal/one-pass/one-pass.c, which runs the grammar's tables over a whole text.
import { readOnePassModule } from '../../installation';
import { nodeSize } from './concrete-tree';
import { webAssembly } from './web-assembly';

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  begin(textLength: number, depth: number, wantsTree: boolean): number;
  run(until: number): number;
  finish(): number;
  progress(): number;
  states(): number;
  symbolCount(): number;
  symbolName(symbol: number): number;
  isNamed(symbol: number): number;
  mayFollow(state: number, symbol: number): number;
}

const outcome = { paused: 0, accepted: 1, halted: 2, tooDeep: 3 } as const;

/** Memory never shrinks, so an instance that a huge file has grown past this is not kept. */
const maxKeptBytes = 96 << 20;
/** Compiled code replaces the quick first version only between calls. */
const treeStride = 32_768;

let compiled: object | undefined;
let instance: Exports | undefined;

/** An instance that has failed is replaced, so that the failure costs one request. */
function withInstance<Result>(action: (exports: Exports) => Result): Result {
  compiled ??= new webAssembly.Module(readOnePassModule());
  const exports = instance ?? (new webAssembly.Instance(compiled).exports as Exports);
  instance = undefined;
  const result = action(exports);
  if (exports.memory.buffer.byteLength <= maxKeptBytes) instance = exports;
  return result;
}

/** The parser between two tokens. It holds for any text that is the same up to and with `readUpTo`. */
export interface Checkpoint {
  readonly offset: number;
  readonly readUpTo: number;
  readonly states: Uint16Array;
}

export const startOfFile: Checkpoint = { offset: 0, readUpTo: -1, states: Uint16Array.of(1) };

/** Where the parser first met a token that cannot continue the text. */
export interface Halt {
  /** The end of the last good token. */
  readonly offset: number;
  /** The parser's state before the bad token. */
  readonly state: number;
  /** The parser's stack was full. */
  readonly isTooDeep: boolean;
}

function begin(exports: Exports, text: string, states: Uint16Array, wantsTree: boolean): void {
  const address = exports.begin(text.length, states.length, wantsTree) >>> 0;
  const { buffer } = exports.memory;
  Buffer.from(buffer, address, text.length * 2).write(text, 'utf16le');
  new Uint16Array(buffer, exports.states(), states.length).set(states);
}

function progressOf(exports: Exports): Record<'offset' | 'readUpTo' | 'depth' | 'state' | 'nodeCount', number> {
  const numbers = new Uint32Array(exports.memory.buffer, exports.progress(), 5);
  const at = (index: number): number => numbers[index] ?? 0;
  return { offset: at(0), readUpTo: at(1), depth: at(2), state: at(3), nodeCount: at(4) };
}

/** Undefined if the text has an error. */
export function readNodes(text: string): Uint32Array | undefined {
  return withInstance((exports) => {
    begin(exports, text, startOfFile.states, true);
    let result: number = outcome.paused;
    for (let until = treeStride; result === outcome.paused; until += treeStride) result = exports.run(until);
    if (result !== outcome.accepted) return undefined;
    const address = exports.finish() >>> 0;
    return new Uint32Array(exports.memory.buffer, address, progressOf(exports).nodeCount * nodeSize).slice();
  });
}

/** Goes on from the last checkpoint until a token ends at `until` or later, and adds a checkpoint at each stride. */
export function runToHalt(text: string, checkpoints: Checkpoint[], until: number, stride: number): Halt | undefined {
  const from = checkpoints.at(-1) ?? startOfFile;
  return withInstance((exports) => {
    begin(exports, text.slice(from.offset), from.states, false);
    for (let last = from; last.offset < until;) {
      // A deep stack is copied less often, which keeps the whole linear.
      const pause = Math.min(until, last.offset + Math.max(stride, last.states.length));
      const result = exports.run(pause - from.offset);
      if (result === outcome.accepted) break;
      const progress = progressOf(exports);
      const offset = from.offset + progress.offset;
      if (result !== outcome.paused) return { offset, state: progress.state, isTooDeep: result === outcome.tooDeep };
      const states = new Uint16Array(exports.memory.buffer, exports.states(), progress.depth).slice();
      last = { offset, readUpTo: Math.max(from.readUpTo, from.offset + progress.readUpTo), states };
      checkpoints.push(last);
    }
    return undefined;
  });
}

export interface GrammarSymbol {
  readonly name: string;
  readonly isNamed: boolean;
}

let symbols: readonly GrammarSymbol[] | undefined;

/** By number, which is the same in both engines. */
export function grammarSymbols(): readonly GrammarSymbol[] {
  return (symbols ??= withInstance((exports) => {
    const bytes = Buffer.from(exports.memory.buffer);
    return Array.from({ length: exports.symbolCount() }, (_, symbol) => {
      const start = exports.symbolName(symbol);
      return { name: bytes.toString('latin1', start, bytes.indexOf(0, start)), isNamed: exports.isNamed(symbol) === 1 };
    });
  }));
}

const expectedByState = new Map<number, ReadonlySet<string>>();

/** The names of the tokens that may come next, and perhaps a few more. */
export function expectedAt({ state }: Halt): ReadonlySet<string> {
  let expected = expectedByState.get(state);
  if (!expected) {
    const all = grammarSymbols();
    const found = withInstance((exports) => all.filter((_, symbol) => exports.mayFollow(state, symbol) === 1));
    expectedByState.set(state, (expected = new Set(found.map(({ name }) => name))));
  }
  return expected;
}
