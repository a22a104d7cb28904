import type { FileEdit } from './span';

/** The edits must not overlap. Those at one offset keep their order. */
export function applyEdits(text: string, edits: readonly FileEdit[]): string {
  let result = '';
  let copied = 0;
  for (const { start, end, newText } of edits.toSorted(
    (one, other) => one.start - other.start || one.end - other.end,
  )) {
    result += text.slice(copied, start) + newText;
    copied = end;
  }
  return result + text.slice(copied);
}
