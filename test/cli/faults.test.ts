import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, run, statements, unit } from './bin';

describe('when something fails', () => {
  /** Runs `check` after a script that breaks part of Node. */
  function checkAfter(script: string, ...args: string[]) {
    const { root } = folderWith({
      'Cursed.pas': unit('Cursed', '  N := 1;', '  N := 2;'),
      'Own.pas': unit('Own', statements.warning),
    });
    writeFileSync(join(root, 'break.cjs'), script);
    return run(['check', '--sdk', 'bundled', ...args], root, { NODE_OPTIONS: '--require ./break.cjs' });
  }

  it('an unreadable file is an error of its own', () => {
    const { status, stdout } = checkAfter(`
      const fs = require('node:fs');
      const read = fs.readFileSync;
      fs.readFileSync = (path, ...rest) => {
        if (String(path).endsWith('Cursed.pas')) throw new Error('permission denied');
        return read(path, ...rest);
      };`);
    assert.equal(status, 1);
    assert.match(stdout, /^Cursed.pas:1:1: error: .*permission denied \[unreadable-file\].*\[not-precedence\]/s);
  });

  it('an internal fault costs one file, and fails the run', () => {
    const script = `
      const set = Map.prototype.set;
      Map.prototype.set = function (key, value) {
        if (value?.kind === 'unit' && String(key).endsWith('Cursed.pas')) throw new Error('planted');
        return set.call(this, key, value);
      };`;
    const { status, stdout, stderr } = checkAfter(script, '--fail-on', 'never');
    assert.equal(status, 1);
    assert.match(stderr, /^error: "Cursed.pas" is not checked, through a fault in Pascal Lens.\nError: planted\n +at /);
    assert.match(stdout, /\[not-precedence\].*1 file could not be checked\./s);
  });

  it('a worker thread that dies loses nothing', () => {
    const script = `if (!require('node:worker_threads').isMainThread) throw new Error('planted');`;
    const { status, stdout } = checkAfter(script, '--jobs', '2');
    assert.equal(status, 0);
    assert.match(stdout, /\[not-precedence\].*Checked 2 files/s);
  });
});
