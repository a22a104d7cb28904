import assert from 'node:assert/strict';
import type { MarkupContent, SignatureHelp } from 'vscode-languageserver';
import { scratchFile } from '../support/scratch-file';

function program(code: string) {
  return `program main;
type
  TAction = reference to procedure(Sender: TObject);
  TBox<T, U> = class
    constructor Create(First: T; Second: U);
    function GetCell(Row, Column: Integer): T;
    property Cells[Row, Column: Integer]: T read GetCell; default;
  end;
/// Shows it.
procedure Show(Number: Integer; Width: Byte = 8); overload; begin end;
procedure Show(const Text: string; Bold, Italic: Boolean); overload; begin end;
procedure Later(Action: TAction; Delay: Word); begin end;
var
  Box: TBox<string, Byte>;
  Action: TAction;
begin
  ${code}
end.`;
}

describe('signature help', () => {
  const scratch = scratchFile({ 'main.dpr': '' });
  const ask = async (text: string) =>
    scratch.client.request<SignatureHelp | null>('textDocument/signatureHelp', await scratch.type(text));
  const activeIn = (help: SignatureHelp | null) =>
    help?.signatures[help.activeSignature ?? 0].parameters?.[help.activeParameter ?? 0]?.label;

  const cases = {
    'Show(‸': 'Number: Integer',
    'Show(1, ‸': 'Width: Byte = 8',
    "Show('a,(b', ‸": 'Bold: Boolean',
    "Show(‸'a', True, False);": 'const Text: string',
    "Show('a',\n    1 in [1, 2],\n    ‸\n  WriteLn;": 'Italic: Boolean',
    'Show(Abs(1), (2 + ‸': 'Width: Byte = 8',
    'Show(Byte(‸': 'Number: Integer',
    'Later(procedure(Sender: TObject) begin Show(1, 2); end, ‸);': 'Delay: Word',
    'Later(procedure(Sender: TObject) begin ‸ end, 1);': undefined,
    'Action(‸': 'Sender: TObject',
    "TBox<string, Byte>.Create('a', ‸": 'Second: Byte',
    "Show(TBox<string, Byte>.Create('a', 1)[0, 0], ‸": 'Bold: Boolean',
    'Box[1, ‸': 'Column: Integer',
    'Box.Cells[‸': 'Row: Integer',
    'WriteLn(1, 2, ‸': 'const Values',
    'Show(1)‸': undefined,
    'Show(1; ‸': undefined,
  };
  for (const [code, parameter] of Object.entries(cases))
    it(code.replaceAll('\n', '⏎'), async () => assert.equal(activeIn(await ask(program(code))), parameter));

  it('lists every overload with its comment', async () => {
    const signatures = (await ask(program('Show(‸')))?.signatures ?? [];
    const labels = [
      'Show(Number: Integer; Width: Byte = 8)',
      'Show(const Text: string; Bold: Boolean; Italic: Boolean)',
    ];
    assert.deepEqual(
      signatures.map(({ label }) => label),
      labels,
    );
    assert.equal((signatures[0].documentation as MarkupContent).value, 'Shows it.');
  });

  it('is silent in a heading', async () => {
    assert.equal(await ask(program('').replace('Delay: Word', '‸Delay: Word')), null);
  });

  it("shows an attribute's constructor", async () => {
    const text =
      'program main;\ntype\n  SizeAttribute = class(TCustomAttribute) constructor Create(Most: Word); end;\n  [Size(‸)] TName = class end;\nbegin end.';
    assert.equal(activeIn(await ask(text)), 'Most: Word');
  });
});
