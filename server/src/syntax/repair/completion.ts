// Finishes half-typed code, by inserting what the parser accepts until the text can go on.
import type { Patch } from '../patches';
import type { SyntaxProblem } from '../syntax-document';
import type { Repair, Site } from './site';
import { quote, startsLine, tokenAt, tokenBefore, type Token } from './tokens';

/** Stands for any name. The lowering makes it an empty identifier or a missing node. */
export const placeholder = 'x';

/** What ends a construct comes before what opens one. */
const preferences =
  `) ] then do ; end until finally of to else : := > = ${placeholder} begin implementation interface for .`.split(' ');
const routineWord = /^(procedure|function|constructor|destructor|class)$/;
const beforeEmptyStatement = new Set([';', 'begin', 'try', 'repeat', 'finally', 'except']);
const mayFollowStatement = new Set(['end', 'until', 'finally', 'except', 'else']);
const certainInsertions = new Set([';', ')', ']', 'then', 'do', 'of']);
/** Enough to close a few blocks, or all of them where the file breaks off. */
const maxInsertions = { inText: 12, atEnd: 80 };

export function insertion(offset: number, words: readonly string[]): Patch {
  return { start: offset, end: offset, newText: ` ${words.join(' ')} ` };
}

export function mayBeExpected(word: string, expected: ReadonlySet<string> | undefined): boolean {
  return expected?.has(word === placeholder ? 'identifier' : word) ?? true;
}

function describeName(expected: ReadonlySet<string> | undefined, previous: Token | undefined): string {
  if (previous?.key === '.') return 'a name';
  if (expected?.has('@')) return 'an expression';
  return expected?.has('string') ? 'a type' : 'a name';
}

/** The problem of absent words. On a later line, the next token is no place to look for it. */
export function absence(
  text: string,
  offset: number,
  words: readonly string[],
  expected?: ReadonlySet<string>,
): SyntaxProblem {
  const [next, previous] = [tokenAt(text, offset), tokenBefore(text, offset)];
  const [first = ''] = words;
  const spelled = first === 'finally' ? '`except` or `finally`' : quote({ text: first });
  const wanted = first === placeholder ? describeName(expected, previous) : spelled;
  // The compilers put an empty section's error at what follows it.
  const isEmptySection = first === placeholder && /^(var|const|type)$/.test(previous?.key ?? '');
  const concernsNext = next.key !== '' && (first === 'finally' || isEmptySection);
  const isAfter = previous !== undefined && startsLine(text, next) && !concernsNext;
  const { start, end } = isAfter ? previous : next;
  const after = `after ${quote(previous ?? next)}`;
  const place = isAfter ? after : isEmptySection ? `${after}, not ${quote(next)}` : `before ${quote(next)}`;
  const message = `Expected ${wanted} ${place}`;
  const isCertain =
    words.every((word) => certainInsertions.has(word)) &&
    (isAfter || first !== ';' || mayFollowStatement.has(next.key));
  if (!isCertain) return { rule: 'syntax-error', start, end, message };
  const newText = words.map((word) => (/^\w/.test(word) ? ` ${word}` : word)).join('');
  return {
    rule: 'syntax-error',
    start,
    end,
    message,
    fix: { title: `Insert \`${newText.trim()}\``, span: { start: offset, end: offset }, newText },
  };
}

/**
 * Ever longer insertions at an offset, after some other patches. Each lets the parser pass the token after it.
 * They stop with the first that also ends a statement or declaration, unless a body may be absent too.
 */
export function* complete(site: Site, offset: number, before: readonly Patch[] = []): Generator<Repair> {
  const { text } = site;
  const next = tokenAt(text, offset);
  const words: string[] = [];
  const attempt = (all: readonly string[]): ReturnType<Site['tryUpTo']> =>
    site.tryUpTo([...before, insertion(offset, all)], next.start);
  // No token is spelled `?`, so this shows what may stand at the offset.
  const firstExpected = attempt(['?']).expected;
  let expected = firstExpected;
  let last = tokenBefore(text, before[0]?.start ?? offset)?.key ?? '';
  while (words.length < (next.key === '' ? maxInsertions.atEnd : maxInsertions.inText)) {
    let trial: ReturnType<Site['tryUpTo']> | undefined;
    const word = preferences.find((it) => {
      if ((it === ';' && beforeEmptyStatement.has(last)) || (it === '.' && next.key !== '')) return false;
      if (it === placeholder && last === ';' && mayBeExpected('begin', expected)) return false;
      return mayBeExpected(it, expected) && (trial = attempt([...words, it])).reach >= next.start;
    });
    if (word === undefined || !trial) return;
    words.push((last = word));
    expected = trial.expected;
    if (trial.reach === next.start) continue;
    yield { patches: [...before, insertion(offset, words)], problem: absence(text, offset, words, firstExpected) };
    if ((word === ';' && !routineWord.test(next.key)) || next.key === '') return;
    expected = attempt([...words, '?']).expected;
  }
}
