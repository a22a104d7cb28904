// The grammar's tree of a text with no errors, as both engines give it. Offsets are in the patched text.
import type { Span } from '../../text/span';
import type { PatchedText } from '../patches';

/** Each node is four numbers, and comes before its descendants. `next` is the first node that is no descendant. */
export const field = { symbol: 0, start: 1, end: 2, next: 3 } as const;
export const nodeSize = 4;

export interface Subtree {
  readonly nodes: Uint32Array;
  /** The number of its root, which starts at `root * nodeSize`. */
  readonly root: number;
}

export interface ConcreteRoutine extends Span {
  readonly headingEnd: number;
  body(): Subtree;
}

export interface ConcreteTree {
  readonly patched: PatchedText;
  /** False once it was released, or lost in a failure. */
  readonly isAlive: boolean;
  /** The bodies of top-level routines may have no children here. */
  module(): Subtree;
  /** The top-level routine at an offset, or just after it. */
  routineAt(offset: number): ConcreteRoutine | undefined;
  release(): void;
}
