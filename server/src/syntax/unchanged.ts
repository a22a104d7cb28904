// Compares two versions of a file, to tell which parts of its typed tree still hold.
import { differenceOf, type Difference } from '../text/difference';
import type { Preprocessed } from '../preprocess/preprocessed';
import type { Span } from '../text/span';
import type { PatchedText } from './patches';

export interface Version {
  readonly source: Preprocessed;
  readonly patched: PatchedText;
}

function isSameValue(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (!(left instanceof Set && right instanceof Set)) return false;
  return left.size === right.size && [...left].every((item) => right.has(item));
}

function isSameRecord(left: object, right: object | undefined): boolean {
  if (left === right) return true;
  return (
    right !== undefined && Object.entries(left).every(([key, value]) => isSameValue(value, Reflect.get(right, key)))
  );
}

export class Comparison {
  readonly difference: Difference;
  /** How far the text after the edit moved. */
  readonly distance: number;

  constructor(
    private readonly old: Version,
    private readonly next: Version,
  ) {
    const isRespelled = ({ source, patched }: Version): boolean => source.text !== patched.original;
    const everything = { start: 0, oldEnd: old.source.text.length, newEnd: next.source.text.length };
    this.difference =
      isRespelled(old) === isRespelled(next) ? differenceOf(old.source.text, next.source.text) : everything;
    this.distance = next.source.text.length - old.source.text.length;
  }

  /** Whether text, repairs and switches are the same up to an offset. */
  isSameUpTo(end: number): boolean {
    return this.difference.start >= end && this.hasSameRepairs({ start: 0, end }, 0) && this.hasSameSwitches(end);
  }

  /** Whether only text and repairs inside a span of the old text changed. */
  isSameOutside({ start, end }: Span): boolean {
    return (
      start <= this.difference.start &&
      this.difference.oldEnd <= end &&
      this.old.patched.suffix === this.next.patched.suffix &&
      this.hasSameRepairs({ start: 0, end: start }, 0) &&
      this.hasSameRepairs({ start: end + 1, end: Infinity }, this.distance) &&
      this.hasSameSwitches(Infinity)
    );
  }

  private hasSameRepairs({ start, end }: Span, distance: number): boolean {
    const describe = ({ patched }: Version, moved: number): string =>
      patched.patches
        .filter((patch) => patch.end - moved >= start && patch.start - moved <= end)
        .map((patch) => [patch.start - moved, patch.end - moved, patch.newText].join())
        .join();
    return describe(this.old, 0) === describe(this.next, distance);
  }

  private hasSameSwitches(end: number): boolean {
    const before = this.old.source.switchChanges.filter((change) => change.offset < end);
    const after = this.next.source.switchChanges.filter((change) => change.offset < end);
    const isInPlace = (from: number, to: number): boolean =>
      to === from ? from <= this.difference.start : to === from + this.distance && from >= this.difference.oldEnd;
    return (
      before.length === after.length &&
      before.every(({ offset, switches }, index) => {
        const other = after[index];
        return (
          other !== undefined &&
          (this.distance === 0 ? offset === other.offset : isInPlace(offset, other.offset)) &&
          isSameRecord(switches, other.switches)
        );
      })
    );
  }
}
