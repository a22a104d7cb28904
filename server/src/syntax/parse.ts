import { Edit, type Tree } from 'web-tree-sitter';
import { differenceOf } from '../preprocess/difference';
import { parseText } from './engine';
import type { PatchedText } from './patches';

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

/** A copy of the old tree, edited to fit another text: its patches are undone, then the difference and the new ones applied. */
export function adaptTree({ patched: from, tree }: Parse, to: PatchedText): Tree {
  const copy = tree.copy();
  const isSameOriginal = from.original === to.original;
  const dropped = isSameOriginal ? from.patches.filter((patch) => !to.patches.includes(patch)) : from.patches;
  const isSameSuffix = from.suffix === to.suffix;
  if (!isSameSuffix) replace(copy, from.text.length - from.suffix.length, from.suffix.length, to.suffix.length);
  let growth = 0;
  for (const patch of from.patches) {
    if (dropped.includes(patch)) replace(copy, patch.start + growth, patch.newText.length, patch.end - patch.start);
    else growth += patch.newText.length - (patch.end - patch.start);
  }
  if (!isSameOriginal) {
    const { start, oldEnd, newEnd } = differenceOf(from.original, to.original);
    replace(copy, start, oldEnd - start, newEnd - start);
  }
  growth = 0;
  for (const patch of to.patches) {
    const isKept = isSameOriginal && from.patches.includes(patch);
    if (!isKept) replace(copy, patch.start + growth, patch.end - patch.start, patch.newText.length);
    growth += patch.newText.length - (patch.end - patch.start);
  }
  return copy;
}

/** Parses, reusing what it can of another parse, which stays as it is. */
export function parse(patched: PatchedText, old?: Parse): Parse {
  const adapted = old && adaptTree(old, patched);
  const tree = parseText(patched.text, adapted);
  adapted?.delete();
  return { patched, tree };
}
