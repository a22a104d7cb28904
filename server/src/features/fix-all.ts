// Chooses the fixes that can be applied together and unseen, for `check --fix` and the editor's fix-all.
import { cached } from '../collections';
import type { Diagnostic, FileFix } from '../rules/diagnostics';
import { type FileEdit, touches } from '../text/span';

type Fixable = Pick<Diagnostic, 'fixes'>;

/** Edits that merely touch count too, since the order of two insertions at one place matters. */
function collide(one: FileEdit, other: FileEdit): boolean {
  return one.path === other.path && (touches(one, other.start) || touches(other, one.start));
}

/** Each diagnostic's first safe fix, whole or not at all. One that collides with an earlier one waits for another pass. */
export function safeFixes(diagnostics: readonly Fixable[]): FileFix[] {
  const chosen: FileFix[] = [];
  const taken = new Map<string, FileEdit[]>();
  const isFree = (edit: FileEdit): boolean => !taken.get(edit.path)?.some((other) => collide(edit, other));
  for (const diagnostic of diagnostics) {
    const fix = diagnostic.fixes().find(({ isSafe }) => isSafe);
    if (!fix?.edits.every(isFree)) continue;
    chosen.push(fix);
    for (const edit of fix.edits) cached(taken, edit.path, () => []).push(edit);
  }
  return chosen;
}

export function safeEdits(diagnostics: readonly Fixable[]): FileEdit[] {
  return safeFixes(diagnostics).flatMap(({ edits }) => edits);
}
