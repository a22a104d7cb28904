import type { Place } from '../../semantics/regions';
import type { Action } from '../actions';

export const completeClassKind = 'source.completeClass';
export const rewriteKind = 'refactor.rewrite';

export interface Generated extends Action {
  /** It is a quick fix where a diagnostic of one of these rules is at the cursor. */
  readonly mends?: readonly string[];
}

/** Runs at each move of the cursor, so it looks at the path before it does any work. */
export type Generator = (place: Place) => Generated[];
