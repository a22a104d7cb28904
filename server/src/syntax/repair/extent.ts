// Finds where a site starts and ends. Its start only saves time; all else depends on the text alone.
import { findImplementation, type Parse } from '../parse';
import type { PatchedText } from '../patches';
import type { Extent } from './site';
import { lineEnd, lineStart, tokenAt } from './tokens';

const headingAtMargin =
  /(?<=[\r\n])(?:class +|generic +)?(?:procedure|function|constructor|destructor|operator) +[^\s(:]/gi;

/** How far a site reaches to either side where no routine starts at the margin. */
const maxReach = 40_000;

/** The start of the routine that an error lies in or just after, going by the layout. */
export function findLookBack(text: string, offset: number): number {
  for (const reach of [maxReach / 16, maxReach]) {
    const start = Math.max(0, offset - reach);
    const last = [...text.slice(start, offset).matchAll(headingAtMargin)].at(-1);
    if (last) return start + last.index;
  }
  return lineStart(text, Math.max(0, offset - maxReach));
}

export function findHorizon(text: string, offset: number): number {
  const next = text.slice(offset, offset + maxReach).search(headingAtMargin);
  return next >= 0 ? offset + next : lineEnd(text, Math.min(text.length, offset + maxReach));
}

/** The end of the last top-level routine before an offset, in a part of a tree that has no errors. */
export function findBoundary({ tree, patched }: Parse, limit: number): number {
  const offset = patched.toPatched(limit);
  const parent = findImplementation(tree);
  if (!parent) return 0;
  let node = parent.firstChildForIndex(offset) ?? parent.lastChild;
  for (; node; node = node.previousSibling) {
    if (node.type !== 'routine_definition' || node.endIndex > offset) continue;
    const end = patched.toOriginal(node.endIndex);
    if (!patched.isPatched(end - 1, end)) return end;
  }
  return 0;
}

/** What stands for the routines before a site, and for those after it. */
const surroundings: Readonly<Record<string, { opening: string; closing: string }>> = {
  unit: { opening: 'unit x; interface implementation label x;', closing: ' procedure x; begin end; end.' },
  library: { opening: 'library x; label x;', closing: ' procedure x; begin end; end.' },
  program: { opening: 'program x; label x;', closing: ' procedure x; begin end; begin end.' },
};

export function findExtent({ original, suffix }: PatchedText, boundary: number, end: number): Extent {
  const known = new Map(Object.entries(surroundings)).get(tokenAt(original, 0).key);
  const start = known ? boundary : 0;
  const opening = start > 0 && known ? known.opening : '';
  if (end === original.length) return { start, opening, end, closing: suffix };
  const isInInterface = known === surroundings.unit && !/\bimplementation\b/i.test(original.slice(0, end));
  return { start, opening, end, closing: isInInterface ? ' procedure x; implementation end.' : (known?.closing ?? '') };
}
