// Owns web-tree-sitter's WebAssembly instance, and replaces its state after a failure.
import type * as TreeSitter from 'web-tree-sitter';
import type { Edit, Language, Parser, Tree } from 'web-tree-sitter';
import { readGrammar, readTreeSitterRuntime } from '../../installation';
import { webAssembly } from './web-assembly';

/** What we use of web-tree-sitter's Emscripten module, beyond its classes. The tests fail if any of it changes. */
export interface Runtime {
  readonly HEAPU8: Uint8Array;
  _malloc(size: number): number;
  _free(address: number): void;
  _ts_tree_cursor_new_wasm(tree: number): void;
  _ts_tree_cursor_delete_wasm(tree: number): void;
  _ts_tree_cursor_goto_first_child_wasm(tree: number): number;
  _ts_tree_cursor_goto_next_sibling_wasm(tree: number): number;
  _ts_tree_cursor_goto_parent_wasm(tree: number): number;
  _ts_tree_cursor_current_node_type_id_wasm(tree: number): number;
  _ts_tree_cursor_start_index_wasm(tree: number): number;
  _ts_tree_cursor_end_index_wasm(tree: number): number;
}

interface Instance {
  readonly runtime: Runtime;
  readonly parser: Parser;
  readonly language: Language;
  readonly Edit: typeof Edit;
  /** Puts memory and stack back as they were after loading. */
  readonly restore: () => void;
}

interface Imports {
  readonly env: { readonly __stack_pointer: { value: number } };
}

let instance: Instance | undefined;
let loading: Promise<void> | undefined;
/** Held until they are discarded, so that no finalizer can free an address that a failure has made stale. */
const trees = new Set<Tree>();

/** It waits for no event, so it is done before the next message is read. */
async function load(): Promise<void> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Only edits need it, and its ES module needs import().
  const { Edit, Language, Parser } = require('web-tree-sitter') as typeof TreeSitter;
  let stackPointer = { value: 0 };
  const instantiateWasm = (imports: Imports, receive: (instance: object, module: object) => void): void => {
    stackPointer = imports.env.__stack_pointer;
    const module = new webAssembly.Module(readTreeSitterRuntime());
    receive(new webAssembly.Instance(module, imports), module);
  };
  // Emscripten turns this object into the module.
  const options: object = { instantiateWasm };
  await Parser.init(options);
  const language = Language.loadSync(new webAssembly.Module(readGrammar()));
  const parser = new Parser().setLanguage(language);

  const runtime = options as Runtime;
  // A block too large for any gap lies after all that is in use.
  const top = runtime._malloc(1 << 22);
  runtime._free(top);
  const [memory, stack] = [runtime.HEAPU8.slice(0, top + 64), stackPointer.value];
  const restore = (): void => {
    runtime.HEAPU8.set(memory);
    stackPointer.value = stack;
  };
  instance = { runtime, parser, language, Edit, restore };
}

export function loadParser(): Promise<void> {
  return (loading ??= load());
}

/** Whether it is loaded. If not, it will be for a later edit. Until then, and if loading fails, edits are parsed afresh. */
export function requestParser(): boolean {
  if (!loading)
    loadParser().catch((error: unknown) => process.emitWarning(`Tree-sitter did not load: ${String(error)}`));
  return instance !== undefined;
}

export function currentInstance(): Instance {
  if (!instance) throw new Error('Call loadParser() before parsing.');
  return instance;
}

export function addressOf(handle: Tree): number {
  return Reflect.get(handle, 0) as number;
}

/** Every new tree passes through here. */
export function register(tree: Tree): Tree {
  trees.add(tree);
  return tree;
}

export function discard(tree: Tree | undefined): void {
  if (tree && trees.delete(tree)) tree.delete();
}

/** False once a tree was discarded, or lost in a failure. */
export function isAlive(tree: Tree): boolean {
  return trees.has(tree);
}

/**
 * An exception may have left the instance in any state, so it is made new: the failure costs one request, and each
 * document one fresh parse. Loading a second instance would not do, since that cannot be done synchronously.
 */
export function guarded<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    instance?.restore();
    for (const tree of trees) {
      // With no address, deleting frees nothing and only cancels the finalizer.
      if (Reflect.set(tree, 0, 0)) tree.delete();
    }
    trees.clear();
    throw error;
  }
}
