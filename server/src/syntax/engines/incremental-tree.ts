// Follows edits with tree-sitter, which reuses every node that an edit leaves alone.
import type { Edit, Node as RawNode, ParseState, Tree } from 'web-tree-sitter';
import { differenceOf } from '../../text/difference';
import { growthOf, type PatchedText } from '../patches';
import { field, nodeSize, type ConcreteRoutine, type ConcreteTree, type Subtree } from './concrete-tree';
import { addressOf, currentInstance, discard, guarded, isAlive, register } from './tree-sitter-instance';

/** Undefined if the text has an error. The old tree stays as it is, and is of use only if it came from here. */
export function reparseTree(patched: PatchedText, old: ConcreteTree | undefined): ConcreteTree | undefined {
  return guarded(() => {
    const adapted = old instanceof IncrementalTree && old.isAlive ? adaptTree(old, patched) : undefined;
    const tree = parseText(patched.text, adapted);
    discard(adapted);
    return accepted(patched, tree);
  });
}

/** Small, because a reparse reads a few characters at each of many places. */
const chunkLength = 512;

/** Tree-sitter reports after each hundred of its operations, and this many reports take a few milliseconds. */
const reportsPerStep = 50;

/** The text whose parse was paused. The parser would go on with that, whatever it is given next. */
let paused: PatchedText | undefined;

/** Parses from scratch. Undefined if the text has an error, or the parser was needed for another meanwhile. */
export function* parseInSteps(patched: PatchedText): Generator<void, ConcreteTree | undefined> {
  guarded(() => currentInstance().parser.reset());
  do {
    paused = patched;
    let reports = 0;
    const tree = guarded(() => runParser(patched.text, undefined, () => ++reports > reportsPerStep));
    if (tree) {
      paused = undefined;
      return accepted(patched, tree);
    }
    yield;
  } while (paused === patched);
  return undefined;
}

/** It stops soon after an error, since recovery is slow and its result is not used. */
function parseText(text: string, oldTree: Tree | undefined): Tree | undefined {
  paused = undefined;
  currentInstance().parser.reset();
  return runParser(text, oldTree, ({ hasError }) => hasError);
}

function runParser(text: string, oldTree: Tree | undefined, stops: (state: ParseState) => boolean): Tree | undefined {
  // With every line feed as a carriage return, the text is one row and a column is an offset.
  const read = (index: number): string => text.slice(index, index + chunkLength).replaceAll('\n', '\r');
  const tree = currentInstance().parser.parse(read, oldTree, { progressCallback: stops });
  return tree ? register(tree) : undefined;
}

function accepted(patched: PatchedText, tree: Tree | undefined): ConcreteTree | undefined {
  if (tree && !tree.rootNode.hasError) return new IncrementalTree(patched, tree);
  discard(tree);
  return undefined;
}

function replace(tree: Tree, start: number, oldLength: number, newLength: number): void {
  const point = (column: number): Edit['startPosition'] => ({ row: 0, column });
  const [oldEnd, newEnd] = [start + oldLength, start + newLength];
  tree.edit(
    new (currentInstance().Edit)({
      startIndex: start,
      oldEndIndex: oldEnd,
      newEndIndex: newEnd,
      startPosition: point(start),
      oldEndPosition: point(oldEnd),
      newEndPosition: point(newEnd),
    }),
  );
}

/** A copy of a tree, edited to fit another text: its patches are undone, then the edit and the new patches made. */
function adaptTree({ patched: from, tree }: IncrementalTree, to: PatchedText): Tree {
  const copy = register(tree.copy());
  if (from.suffix !== to.suffix)
    replace(copy, from.text.length - from.suffix.length, from.suffix.length, to.suffix.length);
  for (const patch of from.patches) replace(copy, patch.start, patch.newText.length, patch.end - patch.start);
  const { start, oldEnd, newEnd } = differenceOf(from.original, to.original);
  if (oldEnd > start || newEnd > start) replace(copy, start, oldEnd - start, newEnd - start);
  let growth = 0;
  for (const patch of to.patches) {
    replace(copy, patch.start + growth, patch.end - patch.start, patch.newText.length);
    growth += growthOf(patch);
  }
  return copy;
}

class IncrementalTree implements ConcreteTree {
  constructor(
    readonly patched: PatchedText,
    readonly tree: Tree,
  ) {}

  get isAlive(): boolean {
    return isAlive(this.tree);
  }

  module(): Subtree {
    return guarded(() => flatten(this.tree.rootNode, true));
  }

  routineAt(offset: number): ConcreteRoutine | undefined {
    return guarded(() => {
      const node = this.findImplementation()?.firstChildForIndex(offset + 1);
      const [heading, body] = node?.type === 'routine_definition' ? [node.child(0), node.child(1)] : [];
      if (!node || !heading || !body) return undefined;
      return {
        start: node.startIndex,
        end: node.endIndex,
        headingEnd: heading.endIndex,
        body: () => guarded(() => flatten(body, false)),
      };
    });
  }

  release(): void {
    discard(this.tree);
  }

  private findImplementation(): RawNode | null {
    const { rootNode } = this.tree;
    const module = rootNode.firstNamedChild;
    if (module?.type === 'unit') return module.childForFieldName('implementation');
    return module?.type === 'program' || module?.type === 'library' ? module : rootNode;
  }
}

/**
 * The cursor stays in the runtime's transfer buffer. The library's own copies itself in and out at each step, which
 * doubles the time of a walk.
 */
function flatten(root: RawNode, skipsBodies: boolean): Subtree {
  const { runtime, language } = currentInstance();
  const [definition, body] = ['routine_definition', 'routine_body'].map((type) => language.idForNodeType(type, true));
  const tree = addressOf(root.tree);
  const nodes: number[] = [];
  const open: number[] = [];
  // Reading a property leaves the node in the buffer.
  if (root.isError) throw new Error('A tree with an error cannot be lowered.');
  runtime._ts_tree_cursor_new_wasm(tree);
  do {
    const at = nodes.length;
    const symbol = runtime._ts_tree_cursor_current_node_type_id_wasm(tree);
    const start = runtime._ts_tree_cursor_start_index_wasm(tree);
    nodes.push(symbol, start, runtime._ts_tree_cursor_end_index_wasm(tree), at / nodeSize + 1);
    const isSkipped = skipsBodies && symbol === body && nodes[open.at(-1) ?? 0] === definition;
    if (!isSkipped && runtime._ts_tree_cursor_goto_first_child_wasm(tree)) {
      open.push(at);
      continue;
    }
    while (open.length > 0 && !runtime._ts_tree_cursor_goto_next_sibling_wasm(tree)) {
      runtime._ts_tree_cursor_goto_parent_wasm(tree);
      nodes[(open.pop() ?? 0) + field.next] = nodes.length / nodeSize;
    }
  } while (open.length > 0);
  runtime._ts_tree_cursor_delete_wasm(tree);
  return { nodes: new Uint32Array(nodes), root: 0 };
}
