import assert from 'node:assert/strict';
import { fpcPrograms } from '../rules/fpc-programs';
import { applyEdits, createFixture } from '../support/fixture';
import { fpc } from '../support/fpc';

const isMistake = (line: string) => line.includes('//! error');

/** The program with one of its mistakes, or with none. */
function withOnly(lines: string[], kept?: number) {
  return lines.map((line, index) => (isMistake(line) && index !== kept ? '' : line)).join('\n');
}

async function mendedVersionsOf(source: string) {
  const { analysis, path } = await createFixture(source, { compiler: 'fpc-3.2.2' });
  const errors = analysis.diagnosticsOf(path).filter(({ severity }) => severity === 'error');
  return errors.flatMap((error) => error.fixes()).map(({ edits }) => applyEdits(source, edits));
}

describe('Free Pascal, on the programs that test the errors of expressions and statements', () => {
  for (const [title, source] of Object.entries(fpcPrograms)) {
    const lines = source.split('\n');

    it(`refuses each marked line of ${title}, and accepts the rest`, () => {
      assert.deepEqual(fpc(withOnly(lines)).errors, []);
      const accepted = lines.filter((line, index) => isMistake(line) && fpc(withOnly(lines, index)).compiles);
      assert.deepEqual(accepted, []);
    });

    if (!source.includes(' => ')) continue;
    it(`accepts what every fix makes of ${title}`, async () => {
      for (const [index, line] of lines.entries()) {
        if (!line.includes(' => ')) continue;
        const versions = await mendedVersionsOf(withOnly(lines, index));
        assert.ok(versions.length > 0, line);
        for (const version of versions) assert.deepEqual(fpc(version).errors, [], version);
      }
    });
  }

  it('shows that an overlay which is too wide takes the bytes of its neighbour', () => {
    const source = `program main;
var Pair: packed record Flags, Other: Byte; end;
begin
  Pair.Flags := 1; Pair.Other := 1;
  WriteLn(PWord(@Pair.Flags)^, ' ', PByte(@Pair.Flags)^);
end.`;
    assert.equal(fpc(source, { run: true }).output, '257 1');
  });

  it('shows that a sparse index gives the number of elements that the message names', () => {
    const source = `program main; {$mode delphi}
type TTier = (Bronze = 100, Silver = 200, Gold = 300);
var Names: array[TTier] of Byte;
begin WriteLn(SizeOf(Names)); end.`;
    assert.equal(fpc(source, { run: true }).output, '201');
  });

  it('shows that one @ too many reads the pointer, and that narrowing loses characters', () => {
    const source = `program main;
var N: PtrInt; P, Q: ^PtrInt; Wide: UnicodeString; Key: string[3];
begin
  N := 7; P := @N; Q := @P;
  Wide := #$4E2D'abc'; Key := Wide;
  WriteLn(Q^ = PtrInt(@N), ' ', P^, ' ', Key);
end.`;
    assert.equal(fpc(source, { run: true }).output, 'TRUE 7 ?ab');
  });
});
