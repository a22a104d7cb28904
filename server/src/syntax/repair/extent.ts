// Finds where a site starts and ends.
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

/** What stands for the routines after a site. */
const closings: ReadonlyMap<string, string> = new Map([
  ['unit', ' procedure x; begin end; end.'],
  ['library', ' procedure x; begin end; end.'],
  ['program', ' procedure x; begin end; begin end.'],
]);

export function findExtent({ original, suffix }: PatchedText, end: number): Extent {
  if (end === original.length) return { end, closing: suffix };
  const form = tokenAt(original, 0).key;
  const isInInterface = form === 'unit' && !/\bimplementation\b/i.test(original.slice(0, end));
  return { end, closing: isInInterface ? ' procedure x; implementation end.' : (closings.get(form) ?? '') };
}
