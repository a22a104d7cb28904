import type { Unit } from '../../semantics/unit';
import type { Span } from '../../text/span';

const mark = '{%H-}';

/** Lazarus writes this comment beside a name to hide the compiler's message on it, so the author has seen the matter. */
export function isMarkedAsKnown({ source }: Unit, span: Span): boolean {
  const { path, start, end } = source.map.toFile(span);
  const text = source.files.get(path)?.text ?? '';
  return text.endsWith(mark, start) || text.startsWith(mark, end);
}
