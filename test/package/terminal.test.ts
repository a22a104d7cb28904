// The command line on a real pseudo-terminal, which util-linux's `script` provides.
import assert from 'node:assert/strict';
import { bin, folderWith, statements, unit } from '../cli/bin';
import { run } from './product';

describe('check on a terminal', () => {
  const folder = folderWith({
    'One.pas': unit('One', statements.error),
    'Two.pas': unit('Two'),
    // Progress waits for a slow run, so each look at the clock takes a second.
    'slow-clock.js': 'let now = 0; performance.now = () => (now += 1000);',
  });
  const progress = '\r\x1b[KChecked 1 of 2 units\r\x1b[KChecked 2 of 2 units\r\x1b[K';
  const redError = '\x1b[31merror\x1b[39m';

  function screenOf(args: string, variables = {}) {
    const command = `"$NODE" --require ./slow-clock.js "$BIN" check --sdk bundled ${args}`;
    const env = {
      NODE: process.execPath,
      BIN: bin,
      SHELL: '/bin/sh',
      TERM: 'xterm',
      NO_COLOR: '',
      FORCE_COLOR: undefined,
    };
    return run('script', ['-qec', command, '/dev/null'], folder.root, { status: 1, env: { ...env, ...variables } });
  }

  it('shows progress, wipes it, and colours the report', () => {
    const screen = screenOf('');
    assert.equal(screen.slice(0, progress.length), progress);
    assert.ok(screen.includes(redError), screen);
  });

  it('keeps both out of a report that is redirected', () => {
    assert.equal(screenOf('> report.txt'), progress);
    assert.equal(folder.textOf('report.txt'), folder.check().stdout);
  });

  it('keeps progress out of a log that is redirected', () => {
    assert.ok(screenOf('2> log.txt').includes(redError));
    assert.equal(folder.textOf('log.txt'), '');
  });

  it('has no colour with NO_COLOR, and no progress either on a dumb terminal', () => {
    const plain = folder.check().stdout.replaceAll('\n', '\r\n');
    assert.equal(screenOf('', { NO_COLOR: '1' }), progress + plain);
    assert.equal(screenOf('', { TERM: 'dumb' }), plain);
  });
});
