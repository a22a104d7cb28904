// The names in code that `{$IFDEF}` switches off. Another configuration compiles that code, so they count as used.
import type { Preprocessed } from '../../preprocess/preprocessed';
import { perObject } from '../../collections';
import type { Unit } from '../../semantics/unit';
import type { FileSpan, Span } from '../../text/span';

export interface InactiveNames {
  /** In lower case. */
  readonly keys: ReadonlySet<string>;
  /** Those of them that look as if the code declared them. */
  readonly declaredKeys: ReadonlySet<string>;
  /** The code includes a file, which may name anything. */
  readonly isOpen: boolean;
}

const tokenPattern =
  /\{\$(i|include)\s+[^%\s]|\{[^}]*\}|\(\*[^]*?\*\)|\/\/.*|'[^'\r\n]*'|((?:procedure|function)\s+)?([a-z_]\w*)(\s*=)?/gi;

function read({ files }: Preprocessed, spans: readonly FileSpan[]): InactiveNames {
  const keys = new Set<string>();
  const declaredKeys = new Set<string>();
  let isOpen = false;
  for (const { path, start, end } of spans) {
    for (const [, include, routineWord, name, equals] of files
      .get(path)
      ?.text.slice(start, end)
      .matchAll(tokenPattern) ?? []) {
      if (name) keys.add(name.toLowerCase());
      if (name && (routineWord ?? equals)) declaredKeys.add(name.toLowerCase());
      isOpen ||= include !== undefined;
    }
  }
  return { keys, declaredKeys, isOpen };
}

const ofWholeUnit = perObject((source: Preprocessed) => read(source, source.inactive));

export function inactiveNamesOf({ source }: Unit): InactiveNames {
  return ofWholeUnit(source);
}

/** Whether inactive code may name the key: inside the span, or with none anywhere in the unit. */
export function isNamedInactively(unit: Unit, key: string, within?: Span): boolean {
  const { source } = unit;
  if (source.inactive.length === 0 || (within && source.map.isPlain(within))) return false;
  const { keys, isOpen } = within ? read(source, inactiveSpansIn(source, within)) : inactiveNamesOf(unit);
  return isOpen || keys.has(key);
}

function inactiveSpansIn({ map, inactive, inclusions }: Preprocessed, span: Span): FileSpan[] {
  const outer = map.toFile(span);
  const overlaps = ({ path, start, end }: FileSpan): boolean =>
    path === outer.path && start < outer.end && outer.start < end;
  const included = new Set(inclusions.filter(({ directive }) => overlaps(directive)).map(({ file }) => file?.path));
  return inactive.filter((each) => overlaps(each) || included.has(each.path));
}
