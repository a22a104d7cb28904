// The workspace's declarations whose names match what the user has typed so far.
import type { Analysis } from '../analysis';
import type { Steps } from '../steps';
import { startOf } from './address';
import { escapeForPattern } from './names';
import { indexOf } from './project-index';
import type { Site } from './site';

/** More than anyone reads. Another letter narrows the list. */
const maxSymbols = 256;

/** Matches a word that holds the letters in their order. It never backtracks into an earlier letter. */
function lettersInOrder(query: string): RegExp {
  const letters = Array.from(query, escapeForPattern);
  return new RegExp(
    letters.map((letter, index) => (index === 0 ? letter : `[^${letter}\\s;:,()]*${letter}`)).join(''),
    'i',
  );
}

/** The whole name is best, then its start (after a type's `T` too), then any part of it. */
function rankOf(name: string, query: string): number {
  const key = name.toLowerCase();
  const position = key.indexOf(query);
  return key === query ? 0 : position < 0 ? 4 : Math.min(position, 2) + 1;
}

/** `Shape.Area` looks for `Area` in types and units that match `Shape`. */
export function* symbolsMatching(analysis: Analysis, text: string): Steps<Site[]> {
  const query = text.replace(/[^\p{L}\d_.]/gu, '').toLowerCase();
  const dot = query.lastIndexOf('.');
  const last = query.slice(dot + 1);
  const [whole, member, container] = [query, last, query.slice(0, Math.max(dot, 0))].map(lettersInOrder) as [
    RegExp,
    RegExp,
    RegExp,
  ];
  const byRank: Map<number, Site>[] = [];
  for (const sites of yield* indexOf(analysis).declarationsMatching(member)) {
    for (const site of sites) {
      const isUnit = site.category === 'unit';
      if (isUnit ? whole.test(site.name) : member.test(site.name) && container.test(site.container))
        (byRank[rankOf(site.name, isUnit ? query : last)] ??= new Map()).set(startOf(site), site);
    }
    yield;
  }
  const best: Site[] = [];
  for (const sites of Object.values(byRank)) {
    const shortestFirst =
      best.length < maxSymbols ? [...sites.values()].sort((one, other) => one.name.length - other.name.length) : [];
    best.push(...shortestFirst.slice(0, maxSymbols - best.length));
  }
  return best;
}
