// Finds a name in text, which is how a search knows what it need not resolve.
import type { Referent } from '../../semantics/model/symbols';
import type { Span } from '../../text/span';

/** The words, in lower case, by which code may name a symbol. */
export function keysOf(referent: Referent): string[] {
  if (referent.kind === 'unit') return [lastPartOf(referent.key)];
  const { key } = referent.identifier;
  return referent.kind === 'type' ? withShortForm(key) : [key];
}

/** `[Foo]` names FooAttribute. */
export function withShortForm(key: string): string[] {
  return /.attribute$/.test(key) ? [key, key.slice(0, -'attribute'.length)] : [key];
}

export function lastPartOf(dotted: string): string {
  return dotted.slice(dotted.lastIndexOf('.') + 1);
}

export function escapeForPattern(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}

/** Matches each of the words, and rarely a part of a longer one that has letters outside ASCII. */
export function patternOf(keys: readonly string[]): RegExp {
  const sources = keys.map((key) => escapeForPattern(key).replace(/^(?=\w)|(?<=\w)$/g, '\\b'));
  return new RegExp(sources.join('|'), 'i');
}

export function matchesIn(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(new RegExp(pattern, 'gi')), ({ index, 0: word }) => ({
    start: index,
    end: index + word.length,
  }));
}
