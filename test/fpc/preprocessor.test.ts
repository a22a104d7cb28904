// Free Pascal prints each `{$INFO}` that it reaches. We must reach the same ones.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Mode } from '../../server/src/dialect/dialect';
import { isReservedWord } from '../../server/src/dialect/keywords';
import { modes } from '../../server/src/dialect/modes';
import { predefinedSymbols } from '../../server/src/dialect/predefined-symbols';
import { optionsOf, run } from '../preprocess/harness';
import { seededRandom } from '../support/random';

describe('the preprocessor against fpc', () => {
  let folder: string;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'pascal-lens-'))));
  after(() => rmSync(folder, { recursive: true }));

  function compile(text: string, ...flags: string[]) {
    writeFileSync(join(folder, 'probe.pas'), text);
    const { status, stdout, error } = spawnSync('fpc', ['-s', ...flags, 'probe.pas'], {
      cwd: folder,
      encoding: 'utf8',
    });
    assert.ifError(error);
    return { isAccepted: status === 0, stdout };
  }

  /** `«name»` marks a place that may be reached. */
  function assertSamePlaces(text: string, mode: Mode = 'fpc') {
    const { isAccepted, stdout } = compile(text.replace(/«(.*?)»/g, '{$INFO <<$1>>}'), `-M${mode}`);
    assert(isAccepted, stdout);
    const theirs = [...stdout.matchAll(/<<(.*?)>>/g)].map((match) => match[1]);
    const ours = run(text.replace(/«(.*?)»/g, '{$ERROR <<$1>>}'), { mode });
    assert(theirs.length > 0);
    assert.deepEqual(
      ours.problems.map(({ message }) => /<<(.*?)>>/.exec(message)?.[1] ?? message),
      theirs,
      text,
    );
  }

  const probeAll = (directive: string, items: string[]) =>
    items.map((item) => `{$${directive} ${item}}«${item}»{$ENDIF}`).join('\n');
  const letters = probeAll(
    'IFOPT',
    [...'BCDGHIJMPQRSTVWXZ'].map((letter) => `${letter}+`),
  );
  const modeSymbols = probeAll('IFDEF', [
    'UNICODE',
    'FPC_UNICODESTRINGS',
    ...Object.values(modes).flatMap(({ symbol }) => symbol ?? []),
  ]);

  it('predefines the same symbols', () => {
    const theirs = new Map<string, string | undefined>([['PASCAL_LENS', undefined]]);
    const events = /Macro (?:(un)?defined: (\w+)|(\w+) set to (\w+))/g;
    for (const [, isRemoved, name = '', macro = '', value] of compile('begin end.', '-va').stdout.matchAll(events)) {
      if (isRemoved) theirs.delete(name);
      else theirs.set(name || macro, value);
    }
    const { compiler, target } = optionsOf({});
    const ours = predefinedSymbols(compiler, target);
    const features = [...ours.keys()].filter((name) => name.startsWith('FPC_HAS_FEATURE_'));
    assertSamePlaces(`begin ${probeAll('IFDEF', features)} end.`);
    for (const name of features) theirs.set(name, undefined);
    assert.deepEqual(ours, theirs);
  });

  for (const mode of Object.keys(modes) as Mode[]) {
    const probes = `${modeSymbols} ${mode === 'macpas' ? '' : letters} ${probeAll('IF', ['SizeOf(Integer) = 4', 'SizeOf(Char) = 2', 'True'])}`;

    it(`starts and enters mode ${mode} with the same switches and symbols`, () => {
      assertSamePlaces(`program P; begin ${probes} end.`, mode);
      assertSamePlaces(`{$H+}{$R+}{$MODE ${mode}} program P; begin ${probes} end.`, 'delphiunicode');
    });

    it(`reserves the same words in mode ${mode}`, () => {
      const { compiler } = optionsOf({ mode });
      const switches = run('', { mode }).switchesAt(0);
      for (const word of ['class', 'try', 'operator', 'otherwise', 'property', 'unit', 'initialization', 'return']) {
        const { isAccepted } = compile(`program P; const A = 1; ${word} = 2; begin end.`, `-M${mode}`);
        assert.equal(isReservedWord(word, compiler, switches), !isAccepted, word);
      }
    });
  }

  it('follows switch lists, mode switches, push and pop alike', () => {
    const steps = ['{$R+,Q+,I-}', '{$PUSH}{$BOOLEVAL ON}{$ASSERTIONS ON}{$Z1}{$J-}', '{$POP}', '{$MODE delphi}'];
    const body = steps.map((step) => `${step} ; ${letters} ${modeSymbols}`).join('\n');
    assertSamePlaces(`{$MODESWITCH unicodestrings} begin ${body} end.`);
  });

  it('reads comments and quotes in inactive text alike', () => {
    const text = `{$IFDEF A} it's {$ELSE} «quoted»
      // {$ELSE} «line»
      (* {$ELSE} *) «starred» {$ENDIF}
      { { } {$DEFINE Flat} // }
      {$IFDEF Flat} «flat» {$ELSE} «nested» {$ENDIF}
      begin end.`;
    for (const mode of ['fpc', 'delphi'] as const) assertSamePlaces(text, mode);
  });

  it('evaluates generated conditions alike', () => {
    const { pick } = seededRandom(1);
    const number = (depth: number): string =>
      depth === 0
        ? pick(['2', '7', '$10', 'Six', 'Macro', 'kC', 'SizeOf(TAlias)', 'High(TRange)', 'FPC_RELEASE'])
        : `(${number(depth - 1)} ${pick(['+', '-', '*'])} ${number(0)} ${pick(['div', 'mod', 'shl', 'shr'])} 2)`;
    const truth = (depth: number): string =>
      depth === 0
        ? pick([
            `(${number(2)} ${pick(['<', '>=', '<>', '='])} ${number(1)})`,
            'Defined(UNIX)',
            'Defined(No)',
            'Yes',
            `(${number(0)} in [2, 6])`,
          ])
        : `${pick(['', 'not '])}(${truth(depth - 1)} ${pick(['and', 'or', 'xor'])} ${truth(depth - 1)})`;
    const conditions = Array.from({ length: 300 }, (_, index) => `{$IF ${truth(index % 3)}}«${index}»{$ENDIF}`);
    assertSamePlaces(`{$MACRO ON}{$DEFINE Macro := 5} const Three = 3; Six = Three * 2; Yes = Six > 1;
      type TKind = (kA, kB, kC); TAlias = Word; TRange = 1..Six; begin ${conditions.join('\n')} end.`);
  });
});
