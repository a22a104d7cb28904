// The stack of open `{$IF}` directives.
import type { FileSpan } from '../text/span';

interface Conditional {
  readonly opener: FileSpan;
  readonly name: string;
  /** Whether no further branch may be taken: one has been, or the whole conditional is inactive. */
  isSettled: boolean;
  isActive: boolean;
  hasElse: boolean;
}

export class Conditionals {
  private readonly stack: Conditional[] = [];

  get innermost(): Readonly<Conditional> | undefined {
    return this.stack.at(-1);
  }

  get isActive(): boolean {
    return this.stack.at(-1)?.isActive ?? true;
  }

  /** Whether the innermost conditional itself stands in active text. */
  get isOutsideActive(): boolean {
    return this.stack.at(-2)?.isActive ?? true;
  }

  open(name: string, opener: FileSpan, test: () => boolean): void {
    const isReached = this.isActive;
    const isActive = isReached && test();
    this.stack.push({ opener, name, isActive, isSettled: isActive || !isReached, hasElse: false });
  }

  /** Moves on to an `{$ELSEIF}`, or with no test to the `{$ELSE}`. */
  branch(test?: () => boolean): void {
    const conditional = this.stack.at(-1);
    if (!conditional) return;
    conditional.isActive = !conditional.isSettled && (test?.() ?? true);
    conditional.isSettled ||= conditional.isActive;
    conditional.hasElse ||= !test;
  }

  close(): void {
    this.stack.pop();
  }
}
