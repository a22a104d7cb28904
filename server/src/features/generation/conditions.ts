// The `{$IFDEF}` blocks around a place, so that new code is compiled exactly when the code it belongs to is.
import { commentsOf, commentText } from '../../preprocess/comments';
import type { Unit } from '../../semantics/unit';
import type { FileSpan } from '../../text/span';

export interface Condition extends FileSpan {
  /** The directives that lead into the branch: `{$IFDEF A}{$ELSE}`. */
  opening: string;
  closing: string;
}

/** The outermost first. `offset` counts in the unit's text, and only the blocks of its own file are seen. */
function conditionsAt(unit: Unit, offset: number): Condition[] {
  const { path, start: at } = unit.source.map.toFile({ start: offset, end: offset + 1 });
  const file = unit.source.files.get(path);
  if (!file) return [];
  const open: Condition[] = [];
  const around: Condition[] = [];
  for (const comment of commentsOf(file, unit.source.switchesAt(offset).modeSwitches.has('nestedcomments'))) {
    const word =
      comment.kind === 'directive' ? /^\$(\w*)/.exec(commentText(file, comment))?.[1]?.toLowerCase() : undefined;
    if (!word) continue;
    const written = file.text.slice(comment.start, comment.end);
    const innermost = open.at(-1);
    if (/^if(def|ndef|opt)?$/.test(word)) open.push({ path, ...comment, opening: written, closing: '' });
    else if (innermost && /^else(if)?$/.test(word) && comment.start < at) innermost.opening += written;
    else if (innermost && /^(endif|ifend)$/.test(word)) {
      open.pop();
      if (innermost.start < at && at < comment.end)
        around.unshift({ ...innermost, end: comment.end, closing: written });
    }
  }
  return around;
}

/** Those around `offset` that are not around `outer` too. */
export function conditionsBetween(unit: Unit, outer: number, offset: number): Condition[] {
  if (outer <= offset && unit.source.map.isPlain({ start: outer, end: offset })) return [];
  const shared = conditionsAt(unit, outer);
  return conditionsAt(unit, offset).filter(
    ({ path, start }) => !shared.some((each) => each.path === path && each.start === start),
  );
}

export function underConditions(conditions: readonly Condition[], lines: readonly string[]): string[] {
  return [...conditions.map(({ opening }) => opening), ...lines, ...conditions.map(({ closing }) => closing).reverse()];
}
