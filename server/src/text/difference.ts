/** The one stretch in which two texts differ: from `start` to `oldEnd` in the old, and to `newEnd` in the new. */
export interface Difference {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
}

export function commonPrefixLength(one: string, other: string): number {
  return commonLength(Math.min(one.length, other.length), (from, to) => one.slice(from, to) === other.slice(from, to));
}

/** Each layer asks about the same two texts in turn. */
let last: { readonly oldText: string; readonly newText: string; readonly difference: Difference } | undefined;

export function differenceOf(oldText: string, newText: string): Difference {
  if (last?.oldText === oldText && last.newText === newText) return last.difference;
  // An old text that is held on to outlives a collection, and is then slow to be freed.
  if (!last) queueMicrotask(() => (last = undefined));
  last = { oldText, newText, difference: compare(oldText, newText) };
  return last.difference;
}

function compare(oldText: string, newText: string): Difference {
  const shorter = Math.min(oldText.length, newText.length);
  const start = commonPrefixLength(oldText, newText);
  const fromEnd = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);
  const suffix = commonLength(shorter - start, (from, to) => fromEnd(oldText, from, to) === fromEnd(newText, from, to));
  return { start, oldEnd: oldText.length - suffix, newEnd: newText.length - suffix };
}

/** Compares in blocks, which the engine does many times faster than a loop over characters. */
function commonLength(limit: number, areEqual: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let block = 16_384; block >= 1; block >>= 2) {
    while (length + block <= limit && areEqual(length, length + block)) length += block;
  }
  return length;
}
