import assert from 'node:assert/strict';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { largeSources } from '../support/large-sources';
import { folderWith, run } from './bin';

describe('the compiled code in the cache', () => {
  it('is accepted by the next run, and replaced when it is damaged', () => {
    const { root: folder } = folderWith(largeSources.lines(20_000));
    const cache = join(folder, 'cache');
    const check = () =>
      run(['check', '--compiler', 'delphi-12', '--sdk', 'bundled'], folder, { PASCAL_LENS_CACHE: cache });
    const first = check();
    assert.doesNotMatch(first.stderr, /flag/i);
    const entries = readdirSync(cache).map((name) => join(cache, name));
    const [code = ''] = entries.sort((one, other) => statSync(other).size - statSync(one).size);
    // An entry that is written again is a new file.
    const { ino } = statSync(code);
    assert.deepEqual(check(), first);
    assert.equal(statSync(code).ino, ino);
    writeFileSync(code, 'damaged');
    assert.deepEqual(check(), first);
    assert.ok(statSync(code).size > 100_000);
  });
});
