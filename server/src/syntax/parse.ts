import { Edit, type Node as RawNode, type Tree } from 'web-tree-sitter';
import { differenceOf } from '../preprocess/difference';
import { skipBlanksBackward } from './characters';
import { findHalt, parseText, type Halt } from './engine';
import { discard, register } from './instance';
import { growthOf, type PatchedText } from './patches';

/** A tree-sitter tree and the text that it was made from. Its owner deletes the tree. */
export interface Parse {
  readonly patched: PatchedText;
  readonly tree: Tree;
}

function replace(tree: Tree, start: number, oldLength: number, newLength: number): void {
  const point = (column: number): { row: number; column: number } => ({ row: 0, column });
  const [oldEnd, newEnd] = [start + oldLength, start + newLength];
  tree.edit(
    new Edit({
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
function adaptTree({ patched: from, tree }: Parse, to: PatchedText): Tree {
  const copy = register(tree.copy());
  const isSameOriginal = from.original === to.original;
  const kept = new Set(isSameOriginal ? from.patches.filter((patch) => to.patches.includes(patch)) : []);
  if (from.suffix !== to.suffix)
    replace(copy, from.text.length - from.suffix.length, from.suffix.length, to.suffix.length);
  let growth = 0;
  for (const patch of from.patches) {
    if (kept.has(patch)) growth += growthOf(patch);
    else replace(copy, patch.start + growth, patch.newText.length, patch.end - patch.start);
  }
  if (!isSameOriginal) {
    const { start, oldEnd, newEnd } = differenceOf(from.original, to.original);
    replace(copy, start, oldEnd - start, newEnd - start);
  }
  growth = 0;
  for (const patch of to.patches) {
    if (!kept.has(patch)) replace(copy, patch.start + growth, patch.end - patch.start, patch.newText.length);
    growth += growthOf(patch);
  }
  return copy;
}

/** Tree-sitter would reuse a node that has an error deep inside, and so hide the error from the next parse. */
function forbidReuseOfErrors(tree: Tree): void {
  const offsets: number[] = [];
  const pending = [tree.rootNode].filter((node) => node.hasError);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const broken = node.children.filter((child) => child.hasError);
    if (node.isError || broken.length === 0) offsets.push(Math.max(0, node.startIndex - 1));
    pending.push(...broken);
  }
  const end = tree.rootNode.endIndex;
  for (const offset of offsets) replace(tree, offset, Math.min(2, end - offset), Math.min(2, end - offset));
}

/** Parses, reusing what it can of another parse, which stays as it is. */
export function parse(patched: PatchedText, old?: Parse): Parse {
  const adapted = old && adaptTree(old, patched);
  const { tree, length } = parseText(patched.text, adapted);
  discard(adapted);
  forbidReuseOfErrors(tree);
  const rest = patched.text.length - length;
  if (rest > 0) replace(tree, length, Math.max(0, tree.rootNode.endIndex - length), rest);
  return { patched, tree };
}

/** The first error between two offsets in the patched text, which has none before them. */
export function haltBetween(patched: PatchedText, old: Parse, from: number, until: number): Halt | undefined {
  const adapted = adaptTree(old, patched);
  // The lexer must come here, even if the old tree has every token.
  replace(adapted, from, 1, 1);
  const halt = findHalt(patched.text, adapted, from, until);
  discard(adapted);
  return halt;
}

/** An offset that no error lies before. */
export function soundLength(root: RawNode): number {
  let node = root;
  for (let child; !node.isError && (child = node.children.find((it) => it.hasError));) node = child;
  return node.startIndex;
}

/** `from` is an offset that no error lies before. */
export function firstHalt(attempt: Parse, from?: number): Halt | undefined {
  const root = attempt.tree.rootNode;
  if (!root.hasError) return undefined;
  const { text } = attempt.patched;
  // An absent token stands at the end of the token before it, which the lexer has to read again.
  const start = Math.max(0, skipBlanksBackward(text, from ?? soundLength(root)) - 1);
  return haltBetween(attempt.patched, attempt, start, Infinity) ?? { offset: start + 1, state: 0 };
}

/** The node whose children are the declarations that have bodies. */
export function findImplementation({ rootNode }: Tree): RawNode | undefined {
  if (rootNode.isError) return undefined;
  const module = rootNode.firstNamedChild;
  if (module?.type === 'unit') return module.childForFieldName('implementation') ?? undefined;
  return module?.type === 'program' || module?.type === 'library' ? module : rootNode;
}

/** The top-level routine at an offset in the patched text, or just after it. */
export function routineAt(tree: Tree, offset: number): RawNode | undefined {
  const node = findImplementation(tree)?.firstChildForIndex(offset + 1);
  return node?.type === 'routine_definition' ? node : undefined;
}
