import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkAsJson, folderWith, statements, unit } from './bin';

const { error, warning } = statements;

describe('a baseline', () => {
  function recorded(files: Record<string, string>) {
    const folder = folderWith(files);
    assert.equal(folder.check('--write-baseline', 'ci/known.json').status, 0);
    return { ...folder, recheck: () => folder.json('--baseline', 'ci/known.json', '--min-severity', 'warning') };
  }

  it('survives moved lines, new spacing, a comment and other line ends', () => {
    const folder = recorded({ 'Own.pas': unit('Own', error, warning) });
    folder.write({
      'Own.pas': unit('Own', '', '\tIF NOT N=0 then Inc(N); // why', '', error).replaceAll('\n', '\r\n'),
    });
    const { status, found, report } = folder.recheck();
    assert.deepEqual([status, found], [0, []]);
    assert.ok(report.summary.baselined >= 2);
  });

  it('reports a new finding, and of two twins the new one', () => {
    const folder = recorded({ 'Own.pas': unit('Own', '  Inc(N);', warning) });
    folder.write({ 'Own.pas': unit('Own', warning, error, '  Inc(N);', warning) });
    const { status, found } = folder.recheck();
    assert.deepEqual([status, found], [1, ['Own.pas:7 not-precedence', 'Own.pas:8 incompatible-types']]);
  });

  it('follows a moved file, but not a copy', () => {
    const folder = recorded({ 'Own.pas': unit('Own', error) });
    folder.write({ 'src/Own.pas': unit('Own', error) });
    assert.deepEqual(folder.recheck().found, ['src/Own.pas:7 incompatible-types']);
    rmSync(join(folder.root, 'Own.pas'));
    assert.deepEqual(folder.recheck().found, []);
  });

  it('applies from any current folder', () => {
    const { root } = recorded({ 'src/Own.pas': unit('Own', error) });
    assert.deepEqual(checkAsJson(['--sdk', 'bundled', '--baseline', '../ci/known.json'], join(root, 'src')).found, []);
  });

  it('keeps the entries of other files when part of the code is recorded again', () => {
    const folder = recorded({ 'One.pas': unit('One', error), 'Two.pas': unit('Two', error) });
    folder.write({ 'One.pas': unit('One') });
    folder.check('One.pas', '--write-baseline', 'ci/known.json');
    folder.write({ 'One.pas': unit('One', error) });
    assert.deepEqual(folder.recheck().found, ['One.pas:7 incompatible-types']);
  });

  it('is still read as version 1 wrote it', () => {
    const entry = { file: 'Own.pas', rule: 'incompatible-types', fingerprint: '2691d7cf:a809d614:1b0fa2f7' };
    const folder = folderWith({
      'Own.pas': unit('Own', error),
      'known.json': JSON.stringify({ version: 1, findings: [entry] }),
    });
    assert.equal(folder.check('--baseline', 'known.json').status, 0);
  });

  for (const [text, message] of [
    ['<<<<<<< HEAD\n{}', /damaged: it holds a merge conflict/],
    ['null', /damaged: it lacks "version"/],
    ['{ "version": 1, "findings": [7] }', /damaged: finding 1 lacks "file"/],
    ['{ "version": 2 }', /has version 2.*Update Pascal Lens/],
  ] as const) {
    it(`is refused and left alone if it is ${JSON.stringify(text)}`, () => {
      const folder = folderWith({ 'known.json': text });
      const { status, stderr } = folder.check('--write-baseline', 'known.json');
      assert.deepEqual([status, folder.textOf('known.json')], [2, text]);
      assert.match(stderr, message);
    });
  }

  it('must exist to be used', () => {
    const { status, stderr } = folderWith({}).check('--baseline', 'known.json');
    assert.equal(status, 2);
    assert.match(stderr, /no baseline "known.json". Create it with --write-baseline/);
  });
});
