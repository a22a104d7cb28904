// The real compiler shows what the rules about bugs claim, by running the program before and after the fix.
import assert from 'node:assert/strict';
import { applyEdits, createFixture } from '../support/fixture';
import { fpc } from '../support/fpc';

interface Claim {
  rule: string;
  declarations?: string;
  statements: string;
  /** What the program prints, or the class of the exception that ends it. */
  wrong: string;
  /** What it prints after the fix. */
  right?: string;
}

const loud = `type TLoud = class destructor Destroy; override; end;
destructor TLoud.Destroy; begin Write('freed '); inherited; end;`;

const claims: Claim[] = [
  {
    rule: 'uninitialized-variable',
    declarations: `function Joined(const Part: string): string; begin Result := Result + Part; end;
procedure Run; var S: string; begin S := Joined('a'); S := Joined('b'); Write(S); end;`,
    statements: 'Run;',
    wrong: 'ab',
    right: 'b',
  },
  {
    rule: 'result-not-set',
    declarations: `function Sign(N: Integer): string; begin if N < 0 then Result := 'negative'; end;
procedure Run; var S: string; begin S := Sign(-1); S := Sign(1); Write('[', S, ']'); end;`,
    statements: 'Run;',
    wrong: '[negative]',
    right: '[]',
  },
  {
    rule: 'use-after-free',
    declarations: 'var List: TList;',
    statements: 'List := TList.Create; FreeAndNil(List); Write(List.Count);',
    wrong: 'EAccessViolation',
  },
  {
    rule: 'object-leak',
    declarations: `${loud} procedure Run; var Loud: TLoud; begin Loud := TLoud.Create; end;`,
    statements: "Run; Write('done');",
    wrong: 'done',
  },
  { rule: 'exception-not-raised', statements: "EAbort.Create(''); Write('on');", wrong: 'on', right: 'EAbort' },
  {
    rule: 'raise-caught-exception',
    declarations: `type ELoud = class(Exception) procedure FreeInstance; override; end;
procedure ELoud.FreeInstance; begin Write('freed '); end;`,
    statements: "try raise ELoud.Create(''); except on E: ELoud do raise E; end;",
    wrong: 'freed ELoudfreed',
    right: 'ELoudfreed',
  },
  {
    rule: 'constructor-on-instance',
    declarations: 'var List: TList;',
    statements: 'List.Create; Write(List.Count);',
    wrong: 'EAccessViolation',
    right: '0',
  },
  {
    rule: 'destructor-without-override',
    declarations: loud.replace(' override;', ''),
    statements: "TLoud.Create.Free; Write('done');",
    wrong: 'done',
    right: 'freed done',
  },
  {
    rule: 'destructor-without-inherited',
    declarations: `${loud} type TMute = class(TLoud) destructor Destroy; override; end; destructor TMute.Destroy; begin end;`,
    statements: "TMute.Create.Free; Write('done');",
    wrong: 'done',
    right: 'freed done',
  },
  { rule: 'format-mismatch', statements: "Write(Format('%s', [ParamCount]));", wrong: 'EConvertError', right: '0' },
  { rule: 'format-mismatch', statements: "Write(Format('%f', [ParamCount]));", wrong: 'EConvertError', right: '0' },
  { rule: 'format-mismatch', statements: "Write(Format('[%i]', [1]));", wrong: '[]' },
  { rule: 'format-mismatch', statements: "Write(Format('%d %d', [1]));", wrong: 'EConvertError' },
  {
    rule: 'loop-past-end',
    declarations: 'var Lines: TStringList; I: Integer;',
    statements: "Lines := TStringList.Create; Lines.Add('a'); for I := 0 to Lines.Count do Write(Lines[I]);",
    wrong: 'aEStringListError',
    right: 'a',
  },
  {
    rule: 'constant-comparison',
    statements: 'Write((ParamCount <> 0) or (ParamCount <> 1));',
    wrong: 'TRUE',
    right: 'FALSE',
  },
  {
    rule: 'pointer-truncation',
    declarations: 'var Far: PByte = PByte($100000001);',
    statements: 'Write(Cardinal(Far));',
    wrong: '1',
    right: '4294967297',
  },
  {
    rule: 'abstract-instantiation',
    declarations: 'type TShape = class procedure Draw; virtual; abstract; end;',
    statements: 'TShape.Create.Draw;',
    wrong: 'EAbstractError',
  },
  { rule: 'stray-semicolon', statements: "if ParamCount > 0 then; Write('a'); Write('b');", wrong: 'ab', right: 'b' },
];

describe('the rules about bugs, against fpc', () => {
  for (const { rule, declarations = '', statements, wrong, right } of claims) {
    it(`${rule}: ${statements} prints ${wrong}`, async () => {
      const source = `program main; {$MODE DELPHI}
uses SysUtils, Classes;
${declarations}
begin
  try ${statements} except Write(ExceptObject.ClassName); end;
end.`;
      const { analysis, path } = await createFixture(source, { compiler: 'fpc-3.2.2' });
      const found = analysis.diagnosticsOf(path).filter((each) => each.rule === rule);
      assert.deepEqual(
        found.map(({ severity }) => severity),
        ['warning'],
      );
      assert.equal(fpc(source, { run: true }).output, wrong);
      if (right) assert.equal(fpc(applyEdits(source, found[0].fixes()[0].edits), { run: true }).output, right);
    });
  }
});
