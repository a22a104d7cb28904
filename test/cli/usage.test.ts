import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { version } from '../../package.json';
import { documentedRules } from '../../server/src/rules/documentation';
import { bin, folderWith, run, unit } from './bin';

describe('the command line', () => {
  const { root } = folderWith({ 'Orders.pas': unit('Orders') });

  for (const [args, message] of Object.entries({
    '': /Usage: pascal-lens/,
    chek: /Did you mean check\?/,
    'Orders.pas': /Did you mean "pascal-lens check Orders.pas"\?/,
    'check Order.pas': /no file or folder "Order.pas". Did you mean "Orders.pas"\?/,
    'check --fromat json': /Did you mean --format\?/,
    'check --format jsno': /Did you mean "json"\?/,
    'check --compiler delphi12': /Did you mean "delphi-12"\?/,
    'check --rule not-precedense=off': /Did you mean "not-precedence"\?/,
    'check --rule not-precedence': /needs a rule and a severity/,
    'check --sdk nowhere': /The folder "nowhere" was not found/,
    'check --shard 3/2': /I from 1 to N/,
    'check --jobs 0': /a number from 1/,
    'check --output Orders.pas': /would overwrite "Orders.pas"/,
    'check --write-baseline pascal-lens.json': /would overwrite "pascal-lens.json"/,
    'check --version': /unknown option/,
    'explain not-precedense': /Did you mean "not-precedence"\?/,
  })) {
    it(`refuses "${args}" with a reason`, () => {
      const { status, stdout, stderr } = run(args.split(' ').filter(Boolean), root);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }

  it('prints its version', () =>
    assert.deepEqual(run(['--version']), { status: 0, stdout: `${version}\n`, stderr: '' }));

  it('has help with examples', () => {
    const { status, stdout } = run(['check', '--help']);
    assert.equal(status, 0);
    assert.match(stdout, /--unit-path <folder>.*Examples:\n {2}pascal-lens check /s);
  });

  for (const [args, status] of Object.entries({ 'check --help': 0, '--version': 0, rules: 0, chek: 2 })) {
    it(`keeps the exit code of "${args}" when nothing reads what it prints`, async () => {
      const child = spawn(process.execPath, [bin, ...args.split(' ')]);
      child.stdout.destroy();
      child.stderr.destroy();
      assert.deepEqual(await once(child, 'close'), [status, null]);
    });
  }

  it('explains a rule with both examples', () => {
    assert.match(
      run(['explain', 'mixed-and-or']).stdout,
      /^# mixed-and-or\n.*IsOwner and IsUnlocked;.*\(IsOwner and IsUnlocked\);/s,
    );
  });

  it('lists every rule', () => {
    const listed = run(['rules']).stdout.match(/(?<=^ {2})\S+/gm);
    assert.deepEqual(
      listed,
      documentedRules.map(({ id }) => id),
    );
  });
});
