import assert from 'node:assert/strict';
import { preprocess } from '../../server/src/preprocess/preprocess';
import type { Preprocessed } from '../../server/src/preprocess/preprocessed';
import { isResult } from '../../server/src/preprocess/result';
import { reuse } from '../../server/src/preprocess/reuse';
import { SourceFile } from '../../server/src/text/source-file';
import { filesOf, hostOf, inDelphi, optionsOf, type Setup } from './harness';
import { seededRandom } from '../support/random';

const texts = {
  'main.pas': `unit Sample; {$mode objfpc}{$H+}
interface
uses Other;
const
  Level = 3; // it's a remark
  Text = 'a { b' + ^M;
type
  TPair = record A, B: Integer; end;
{$I part.inc}
implementation
{ A comment
  over lines }
procedure First;
var Local: Word;
begin
  Local := 1; (* old { style } *)
  case Local of
    1: Pair.A := 2;
  end;
  {$IFDEF NEVER}
  Skipped('{', 1); // here
  {$IFDEF INNER} x {$ENDIF}
  {$ELSE}
  Taken(1);
  {$ENDIF}
  Last;
end;
{$IF Declared(First) and (Level > 2) and not Declared(Local) and (Outer = 1)}{$R+}{$ENDIF}
{$MACRO ON}{$DEFINE Twice := 2 *}{$DEFINE Log := //}
procedure Second; assembler;
asm
  mov al, "'" { c }
  @end: ret
end;
{$I twice.inc}{$I twice.inc}{$ERROR stop}
initialization
  Count := Twice Level;
  Lines := '''
    { kept }
    ''';
  Log('{');
  Done;
end.
{ tail } junk`,
  'part.inc': `procedure Included;\n{$Q+}\nvar Shared: Byte; { note }\n  More: Byte;\n`,
  'twice.inc': 'procedure Again; forward;\n',
};

const insertions = [
  ...'{}\'"(*)/.^&$;\n\r \t`x1é\x1a\0',
  ...['Name', 'Name', 'Call(1);\n', '  ', '//', '(*', '*)', '{ c }', "'''\n", 'end', 'end.', 'end;', 'begin ', ' asm '],
  ...['Twice', ' implementation ', '{$R-}', '{$IFDEF A}', '{$ELSE}', '{$ENDIF}', '{$I part.inc}', '{$I %LINE%}'],
];

function visibleParts(result: Preprocessed) {
  const { text, extent, files, inclusions, inactive, problems, hasGuessedCondition, hasAskedUnits, map } = result;
  return { text, extent, files, inclusions, inactive, problems, hasGuessedCondition, hasAskedUnits, map };
}

class Editor {
  files = filesOf(texts);
  result: Preprocessed;

  constructor(readonly setup: Setup) {
    this.result = preprocess(this.request);
  }

  file(path: string) {
    const file = this.files.get(path);
    assert(file);
    return file;
  }

  get request() {
    const { files, setup } = this;
    const host = hostOf(files, setup.units ?? { outer: { value: 1n }, local: { declared: false } });
    return { file: this.file('/main.pas'), options: optionsOf(setup), host, extent: setup.extent ?? 'whole' };
  }

  /** Checks the result against a fresh one, and says whether it did without a full pass. */
  edit(path: string, start: number, length: number, insertion: string) {
    const { text } = this.file(path);
    this.files.set(path, new SourceFile(path, text.slice(0, start) + insertion + text.slice(start + length)));
    assert(isResult(this.result));
    const wasReused = reuse(this.result, this.request) !== undefined;
    const updated = preprocess({ ...this.request, previous: this.result });
    const fresh = preprocess(this.request);
    const message = JSON.stringify({ start, length, insertion, text });
    assert.deepEqual(visibleParts(updated), visibleParts(fresh), message);
    assert.deepEqual(updated.switchChanges, fresh.switchChanges, message);
    this.result = updated;
    return wasReused;
  }

  type(path: string, after: string, insertion: string) {
    return this.edit(path, this.file(path).text.indexOf(after) + after.length, 0, insertion);
  }
}

describe('preprocessing after an edit', () => {
  const setups = { 'Free Pascal': {}, Delphi: inDelphi, 'an interface': { extent: 'interface' } } satisfies Record<
    string,
    Setup
  >;
  const rounds = Number(process.env.PASCAL_LENS_ROUNDS ?? 100);

  for (const [title, setup] of Object.entries(setups)) {
    it(`equals a fresh pass after any edits, for ${title}`, () => {
      const { below: random, pick } = seededRandom(7);
      let reused = 0;
      for (let round = 0; round < rounds; round++) {
        const editor = new Editor(setup);
        let cursor = 0;
        for (let step = 0; step < 8; step++) {
          const path = random(6) ? '/main.pas' : random(4) ? '/part.inc' : '/twice.inc';
          const { length } = editor.file(path).text;
          cursor = random(2) && step ? Math.min(cursor + random(3), length) : random(length + 1);
          const insertion = random(5) ? pick(insertions) : '';
          if (editor.edit(path, cursor, insertion && random(4) ? 0 : random(6), insertion)) reused++;
        }
      }
      assert(reused > rounds / 4, `only ${reused} edits did without a full pass`);
    });
  }

  it('notices that a heading has ended, also in what looks like a body', () => {
    const editor = new Editor({});
    editor.type('/main.pas', 'unit ', 'asm  ');
    assert(!editor.type('/main.pas', 'Sample;', '*)'));
  });

  it('needs no full pass in statements, comments or inactive text, even before an {$IF} that reads declarations', () => {
    const editor = new Editor({});
    assert(editor.type('/main.pas', 'Last;', ' Pair.'));
    assert(editor.type('/main.pas', 'Local := 1;', ' { new }'));
    assert(editor.type('/main.pas', 'Skipped(', '2, '));
    assert(editor.type('/main.pas', 'mov al', ' '));
    assert(editor.type('/main.pas', 'Done', '(1)'));
  });

  it('needs no full pass in an include file', () => {
    const editor = new Editor({ extent: 'interface' });
    assert(editor.type('/part.inc', 'Shared', 'Too'));
  });

  it('gives the same object when nothing changed', () => {
    const editor = new Editor({});
    assert.equal(preprocess({ ...editor.request, previous: editor.result }), editor.result);
  });

  it('notices a changed answer, changed options and an include file that has gone', () => {
    const { request, result: previous } = new Editor({});
    const checksRanges = (result: Preprocessed) => result.switchesAt(result.text.length).rangeChecks;
    assert(checksRanges(previous));
    assert(
      !checksRanges(preprocess({ ...request, previous, host: { ...request.host, askUnits: () => ({ value: 2n }) } })),
    );
    assert.match(preprocess({ ...request, previous, options: optionsOf({ defines: ['NEVER'] }) }).text, /Skipped/);
    const host = { ...request.host, readInclude: () => undefined };
    assert.equal(preprocess({ ...request, previous, host }).problems[0]?.rule, 'include-not-found');
  });
});
