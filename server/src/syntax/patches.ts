// The parser reads the preprocessed text with patches that mend its syntax errors, so every tree is whole.
import type { Span } from '../text/span';

/** Replaces a span of the preprocessed text. */
export interface Patch extends Span {
  readonly newText: string;
}

export class PatchedText {
  readonly text: string;

  /** The patches are in order and do not overlap. The suffix closes a text that stops at `implementation`. */
  constructor(
    readonly original: string,
    readonly patches: readonly Patch[],
    readonly suffix = '',
  ) {
    let text = '';
    let copied = 0;
    for (const patch of patches) {
      text += original.slice(copied, patch.start) + patch.newText;
      copied = patch.end;
    }
    this.text = text + original.slice(copied) + suffix;
  }

  /** What a patch wrote maps to the patch's start. */
  toOriginal(offset: number): number {
    let growth = 0;
    for (const patch of this.patches) {
      if (offset <= patch.start + growth) break;
      if (offset < patch.start + growth + patch.newText.length) return patch.start;
      growth += growthOf(patch);
    }
    return Math.min(offset - growth, this.original.length);
  }

  /** For the start of a token, which lies after what was inserted at its offset. */
  toPatched(offset: number): number {
    let growth = 0;
    for (const patch of this.patches) {
      if (patch.end > offset) break;
      growth += growthOf(patch);
    }
    return offset + growth;
  }

  /** The patch that wrote the character at an offset in the patched text. */
  patchAt(offset: number): Patch | undefined {
    let growth = 0;
    for (const patch of this.patches) {
      if (offset < patch.start + growth) break;
      if (offset < patch.start + growth + patch.newText.length) return patch;
      growth += growthOf(patch);
    }
    return undefined;
  }

  isPatched(start: number, end: number): boolean {
    return this.patches.some((patch) => start <= patch.start && patch.start <= end);
  }
}

export function growthOf(patch: Patch): number {
  return patch.newText.length - (patch.end - patch.start);
}
