import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { grammarFolder } from '../grammar/cli';

describe('the committed WebAssembly modules', () => {
  it('were built from the committed sources', () => {
    const read = (name: string) => readFileSync(join(grammarFolder, name));
    const recorded = [
      ...read('sources.sha256')
        .toString()
        .matchAll(/^(\w+) {2}(.+)$/gm),
    ];
    assert.ok(recorded.length > 0);
    const stale = recorded.filter(([, hash, name]) => createHash('sha256').update(read(name)).digest('hex') !== hash);
    assert.deepEqual(
      stale.map(([, , name]) => name),
      [],
      'Run `node scripts/build-grammar.mjs`.',
    );
  });
});
