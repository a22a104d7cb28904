import assert from 'node:assert/strict';
import type {
  FoldingRange,
  InlayHint,
  Range,
  SelectionRange,
  SemanticTokens,
  SemanticTokensOptions,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { modernClient, withServer, type LspClient } from '../support/lsp-client';

const main = 'main.dpr';
const lines = (first: number, last: number) => ({
  start: { line: first, character: 0 },
  end: { line: last, character: 999 },
});

async function tokensOf(client: LspClient, range?: Range) {
  const { legend } = client.capabilities.semanticTokensProvider as SemanticTokensOptions;
  const method = `textDocument/semanticTokens/${range ? 'range' : 'full'}`;
  const { data } = await client.request<SemanticTokens>(method, { textDocument: client.document(main), range });
  const tokens: string[] = [];
  for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
    const [down = 0, right = 0, length = 0, type = 0, bits = 0] = data.slice(at, at + 5);
    line += down;
    character = down > 0 ? right : character + right;
    const text = client
      .textDocument(main)
      .getText({ start: { line, character }, end: { line, character: character + length } });
    tokens.push(
      [text, legend.tokenTypes[type], ...legend.tokenModifiers.filter((_, bit) => bits & (1 << bit))].join(' '),
    );
  }
  return tokens;
}

async function withHints(client: LspClient) {
  const params = { textDocument: client.document(main), range: lines(0, 99) };
  const hints = await client.request<InlayHint[]>('textDocument/inlayHint', params);
  const edits = hints.map(({ position, label }) => ({
    range: { start: position, end: position },
    newText: `«${label as string}»`,
  }));
  return TextDocument.applyEdits(client.textDocument(main), edits);
}

describe('seeing the code', () => {
  it('colours names by what they are, in a whole file or a range', () =>
    withServer(
      `program main;
      type TBox = class class procedure Old; deprecated; end;
      class procedure TBox.Old; begin end;
      function Twice(const N: Byte): Word;
      begin Result := Abs(N) + Unknown end;
      begin TBox.Old end.`,
      async (client) => {
        const body = ['Abs function defaultLibrary', 'N parameter readonly'];
        const all = await tokensOf(client);
        assert.deepEqual(all.slice(-4), [...body, 'TBox class', 'Old method static deprecated']);
        assert.ok(all.includes('TBox class declaration') && all.includes('Twice function declaration'));
        assert.deepEqual(await tokensOf(client, lines(4, 4)), body);
      },
    ));

  it('hints inferred types and parameter names, and grouping when asked to', () =>
    withServer(
      `program main; procedure Turn(Degrees: Integer; IsQuick: Boolean); begin end;
      begin var Half := 0.5 > 1; Turn(-90, Half); Turn(1 + 2 * 3, True); WriteLn(1) end.`,
      async (client) => {
        assert.match(
          await withHints(client),
          /Half«: Boolean» := .*\(«Degrees:»-90, Half\); Turn\(1 \+ 2 \* 3, «IsQuick:»True\); WriteLn\(1\)/,
        );
        client.editorSettings = { inlayHints: { types: false, parameterNames: false, grouping: true } };
        await client.notify('workspace/didChangeConfiguration', { settings: null });
        assert.match(await withHints(client), /Half := .*Turn\(1 \+ «\(»2 \* 3«\)», True\)/);
      },
      {},
      { capabilities: { ...modernClient, workspace: { configuration: true } } },
    ));

  it('folds uses, routines, blocks, regions, branches and comments', () =>
    withServer(
      [
        ...['program main;', 'uses', '  SysUtils;', '// One', '// Two', "{$REGION 'Work'}", 'procedure Run;', 'begin'],
        ...['  {$IFDEF NEVER}', '  Beep;', '  {$ELSE}', '  Beep;', '  {$ENDIF}', 'end;', '{$ENDREGION}', 'begin end.'],
      ].join('\n'),
      async (client) => {
        const folds = await client.request<FoldingRange[]>('textDocument/foldingRange', {
          textDocument: client.document(main),
        });
        assert.deepEqual(
          folds.map(({ startLine, endLine, kind }) => [`${startLine}-${endLine}`, kind].join(' ').trim()),
          ['1-2 imports', '3-4 comment', '5-14 region', '6-13', '7-12', '8-9', '10-11'],
        );
      },
    ));

  it('widens a selection by syntax', () =>
    withServer('program main; var N: Byte; begin N := 1 + ‸N * 2; end.', async (client) => {
      const params = { textDocument: client.document(main), positions: client.cursors.map(({ position }) => position) };
      const texts: string[] = [];
      let [each]: (SelectionRange | undefined)[] = await client.request<SelectionRange[]>(
        'textDocument/selectionRange',
        params,
      );
      for (; each; each = each.parent) texts.push(client.textDocument(main).getText(each.range));
      assert.deepEqual(texts.slice(0, 4), ['N', 'N * 2', '1 + N * 2', 'N := 1 + N * 2']);
    }));

  it('gives the inactive branches, and follows an edit to a define', () =>
    withServer('program main; {$DEFINE A} begin {$IFDEF A}One{$ELSE}Two{$ENDIF} end.', async (client) => {
      const inactive = async () =>
        (await client.request<Range[]>('pascalLens/inactiveRanges', client.document(main))).map((range) =>
          client.textDocument(main).getText(range),
        );
      assert.deepEqual(await inactive(), ['Two']);
      await client.replace(main, 'DEFINE A', 'DEFINE B');
      assert.deepEqual(await inactive(), ['One']);
    }));
});
