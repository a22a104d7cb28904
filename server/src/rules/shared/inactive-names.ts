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

const ofInterface = new WeakMap<Preprocessed, ReadonlySet<string>>();

/** What another configuration's interface may declare. It is the same whether or not the implementation was read. */
export function inactiveExportsOf({ source, module }: Unit): ReadonlySet<string> {
  // Inactive text has no place of its own, but the directive before it has.
  const isInInterface = ({ path, start }: FileSpan): boolean =>
    (source.map.fromFile(path, start - 1) ?? 0) < (module.interface?.end ?? 0);
  let keys = ofInterface.get(source);
  if (!keys) ofInterface.set(source, (keys = read(source, source.inactive.filter(isInInterface)).declaredKeys));
  return keys;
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
