// Seeded random edits, of the kinds that people make.
import assert from 'node:assert/strict';
import type { Preprocessed } from '../../server/src/preprocess/preprocessed';
import { parseDocument } from '../../server/src/syntax/parser';
import { dump } from './harness';

const snippets = [
  ...`; . , ( ) [ ] := = : < > ' ^ .. x 1 begin end end; if then else try finally case of var type const class record`.split(
    ' ',
  ),
  ...[' ', '\n', '{', '}', '//', 'asm ', 'cdecl; ', 'name ', 'implementation ', '\nprocedure P;\n', '  Foo(1);\n'],
  ...['{$IFDEF A}', '{$ELSE}', '{$ENDIF}', '{$DEFINE A}', '{$R+}', '{$mode tp}', '{$mode delphi}'],
];

export function randomFrom(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** Edits pile up for a while and are then undone, so that the text goes in and out of being valid. */
export function checkRandomEdits(
  original: string,
  preprocessText: (text: string) => Preprocessed,
  { seed, count }: { seed: number; count: number },
): void {
  const random = randomFrom(seed);
  const document = parseDocument(preprocessText(original));
  let text = original;
  let at = 0;
  for (let step = 0; step < count; step++) {
    if (random(3) === 0) text = original;
    if (random(2) === 0) at = random(text.length);
    const removed = [0, 0, 1, random(12), random(60)][random(5)] ?? 0;
    const inserted = random(4) === 0 ? '' : (snippets[random(snippets.length)] ?? '');
    text = text.slice(0, at) + inserted + text.slice(at + removed);
    at += inserted.length;
    if (random(20) === 0) document.release();
    const source = preprocessText(text);
    document.update(source);
    // Some versions pass unread, which leaves their bodies unbuilt.
    if (random(5) === 0) continue;
    const fresh = parseDocument(source);
    assert.equal(dump(document), dump(fresh), `Seed ${seed}, step ${step}:\n${text}`);
    fresh.release();
  }
  document.release();
}
