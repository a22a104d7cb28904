// The stretch of a file around one error, cut out so that trying a repair costs little.
import { skipBlanks } from '../characters';
import { expectedAt, type Halt } from '../engines/one-pass';
import { Recognizer } from '../engines/recognizer';
import { PatchedText, type Patch } from '../patches';
import type { SyntaxProblem } from '../syntax-document';
import { tokenAt, tokenBefore, type Token } from './tokens';

/** One way to get past an error. */
export interface Repair {
  readonly patches: readonly Patch[];
  readonly problem: SyntaxProblem;
  /** Text was dropped for want of a better idea, so the next errors may be of our own making. */
  readonly isGuess?: boolean;
}

/** What the parser made of some patches. */
export interface Trial {
  /** The start of the first bad token: Infinity if there is none, and -1 if a patch itself is at fault. */
  readonly reach: number;
  readonly expected: ReadonlySet<string> | undefined;
}

export interface Extent {
  readonly end: number;
  /** Stands in for the text after `end`. */
  readonly closing: string;
}

/** Undefined if two overlap. Those at one offset keep their order. */
export function mergePatches(patches: readonly Patch[], more: readonly Patch[]): Patch[] | undefined {
  const merged = [...patches, ...more].sort((left, right) => left.start - right.start);
  return merged.every((patch, index) => patch.start >= (merged[index - 1]?.end ?? 0)) ? merged : undefined;
}

/** Short, since each trial reads on from the last checkpoint before its patches. */
const checkpointStride = 256;

export class Site {
  readonly text: string;
  /** The first token that cannot continue the text. */
  readonly token: Token;
  readonly previous: Token | undefined;
  private trials = 0;
  private readonly excerpt: string;
  /** Added to an offset in the file to give one in the excerpt. */
  private readonly distance: number;
  private readonly earlier: readonly Patch[];
  private readonly recognizer: Recognizer;

  constructor(
    readonly file: PatchedText,
    fileRecognizer: Recognizer,
    errorOffset: number,
    /** No repair starts before this. */
    readonly lookBack: number,
    readonly extent: Extent,
  ) {
    this.text = file.original;
    this.token = tokenAt(this.text, errorOffset);
    this.previous = tokenBefore(this.text, this.token.start);
    const first = Math.min(lookBack, file.patches.find((patch) => patch.end >= lookBack)?.start ?? lookBack);
    const isUnpatched = (offset: number): boolean => !file.patchAt(offset - 1) && !file.patchAt(offset);
    const { offset, states } = fileRecognizer.checkpointBefore(file.text, file.toPatched(first - 1), isUnpatched);
    const start = file.toOriginal(offset);
    this.recognizer = new Recognizer(checkpointStride, states);
    this.excerpt = this.text.slice(start, extent.end);
    this.distance = -start;
    this.earlier = file.patches
      .filter((patch) => patch.start >= start && patch.end <= extent.end)
      .map((patch) => this.toExcerpt(patch));
  }

  /** How many there were since the last call. */
  takeTrials(): number {
    const { trials } = this;
    this.trials = 0;
    return trials;
  }

  /** Looks no further than an offset, which is much quicker than `tryFully`. */
  tryUpTo(patches: readonly Patch[], end: number): Trial {
    const patched = this.apply(patches);
    if (!patched) return { reach: -1, expected: undefined };
    const until = patched.toPatched(Math.min(end, this.extent.end) + this.distance) + 1;
    const halt = this.recognizer.findHalt(patched.text, until);
    return halt
      ? { reach: this.reachOf(patched, halt), expected: expectedAt(halt) }
      : { reach: Infinity, expected: undefined };
  }

  /** The reach over the whole site. */
  tryFully(patches: readonly Patch[]): number {
    const patched = this.apply(patches);
    if (!patched) return -1;
    const halt = this.recognizer.findHalt(patched.text);
    return halt ? this.reachOf(patched, halt) : Infinity;
  }

  private reachOf(patched: PatchedText, halt: Halt): number {
    const start = skipBlanks(patched.text, halt.offset);
    return patched.patchAt(start) ? -1 : patched.toOriginal(start) - this.distance;
  }

  private apply(patches: readonly Patch[]): PatchedText | undefined {
    this.trials++;
    if (patches.some((patch) => this.endsModuleEarly(patch))) return undefined;
    if (patches.some(({ start, end }) => start < this.lookBack || end > this.extent.end)) return undefined;
    const merged = mergePatches(
      this.earlier,
      patches.map((patch) => this.toExcerpt(patch)),
    );
    return merged && new PatchedText(this.excerpt, merged, this.extent.closing);
  }

  /** The parser takes any text after `end.`, so such a patch would seem to mend everything. */
  private endsModuleEarly({ start, end, newText }: Patch): boolean {
    const { text } = this;
    const next = skipBlanks(text, end);
    if (text[next] !== '.' || skipBlanks(text, next + 1) === text.length) return false;
    return newText.trim() === '' ? tokenBefore(text, start)?.key === 'end' : /\bend\s*$/.test(newText);
  }

  private toExcerpt({ start, end, newText }: Patch): Patch {
    return { start: start + this.distance, end: end + this.distance, newText };
  }
}
