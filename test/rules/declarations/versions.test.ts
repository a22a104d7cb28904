import assert from 'node:assert/strict';
import { createFixture } from '../../support/fixture';

/** A program, the last Delphi that lacks its syntax, and the first that has it. */
const features = [
  ['var C: Char; begin for C in [#1] do end.', '7', '2005'],
  ['type C = class strict private F: Byte; end; begin end.', '7', '2005'],
  ['type H = class helper for TObject end; begin end.', '7', '2005'],
  ['type R = record private F: Byte; end; begin end.', '2005', '2006'],
  ['type G<T> = class end; begin end.', '2007', '2009'],
  ['type P = reference to procedure; begin end.', '2007', '2009'],
  ['function F: Byte; begin Exit(1) end; begin end.', '2007', '2009'],
  ['type [Marker] C = class end; begin end.', '2009', '2010'],
  ['type H = record helper for Byte end; begin end.', 'xe2', 'xe3'],
  ['begin for var I := 1 to 2 do end.', '10.2', '10.3'],
  ['begin const A = 1; end.', '10.2', '10.3'],
  [
    'type R = record class operator Finalize(var A: R); end; class operator R.Finalize(var A: R); begin end; begin end.',
    '10.3',
    '10.4',
  ],
  ['const A = %101; begin end.', '10.4', '11'],
  ['const A = 1_000; begin end.', '10.4', '11'],
  ["const A = '''\n  text\n  '''; begin end.", '11', '12'],
  ['var A: Byte; begin A := if A > 1 then 1 else 2 end.', '12', '13'],
  ['var A: Byte; begin if A not in [1] then end.', '12', '13'],
  ['type G<T: unmanaged> = class end; begin end.', '12', '13'],
];

describe('unsupported-syntax', () => {
  const errorsOf = async (text: string, version: string) => {
    const { analysis, path } = await createFixture(text, { compiler: `delphi-${version}` });
    const errors = analysis.diagnosticsOf(path).filter(({ severity }) => severity === 'error');
    analysis.reset();
    return errors.map(({ rule, message }) => `${rule} ${/needs Delphi (\S+)/.exec(message)?.[1] ?? message}`);
  };

  for (const [text, before, since] of features) {
    it(`names Delphi ${since} for ${text.replaceAll('\n', ' ')}`, async () => {
      assert.deepEqual(await errorsOf(text, before), [`unsupported-syntax ${since.toUpperCase()}`]);
      assert.deepEqual(await errorsOf(text, since), []);
    });
  }
});
