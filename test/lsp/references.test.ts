import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CancellationTokenSource, LSPErrorCodes, type DocumentHighlight } from 'vscode-languageserver';
import { LspClient, modernClient, withServer } from '../support/lsp-client';
import { writeSources } from '../support/fixture';
import { assertMarked, indexed, referencesAt, unit, withMarked, type Files } from './marked-names';

/** From every cursor, before the index is ready and after. */
function finds(files: Files) {
  return withMarked(files, async (client) => {
    for (const cursor of client.cursors) assertMarked(client, files, await referencesAt(client, cursor));
    await indexed(client);
    for (const cursor of client.cursors) assertMarked(client, files, await referencesAt(client, cursor));
  });
}

const manyUsers = Object.fromEntries(
  Array.from({ length: 12 }, (_, index) => [
    `User${index}.pas`,
    unit(`User${index}`, 'uses Base;', 'initialization Shared := 1;'),
  ]),
);

describe('references', () => {
  it('cover overrides, interface methods and include files, but not namesakes', () =>
    finds({
      'Base.pas': unit(
        'Base',
        'type TBase = class(TInterfacedObject) procedure «R‸un»; overload; virtual; abstract; procedure Run(N: Integer); overload; virtual; abstract; end;',
      ),
      'Jobs.pas': unit('Jobs', 'type IJob = interface procedure «‸Run»; end; IOther = interface procedure Run; end;'),
      'Glue.pas': unit('Glue', 'uses Base, Jobs; type TGlue = class(TBase, IJob) end;'),
      'Heir.pas': unit('Heir', 'uses Base; type THeir = class(TBase) procedure «Run»; override; end;', '{$I Heir.inc}'),
      'Heir.inc': "procedure THeir.«Run‸»; begin inherited; inherited «run»; Run(1); WriteLn('Run'); { Run } end;",
      'Main.dpr': 'program Main; uses Jobs; var J: IJob; O: IOther; begin J.«Run»; O.Run; with J do «Run»; end.',
    }));

  it('cover republished properties and the forms that set them', () =>
    finds({
      'Knobs.pas': unit(
        'Knobs',
        `uses Classes; type TCustomKnob = class(TComponent) protected F: Integer; property «Ang‸le»: Integer read F write F; end;
        TKnob = class(TCustomKnob) published property «‸Angle»; end;`,
      ),
      'Main.pas': unit('Main', 'uses Classes, Knobs; type TMain = class(TComponent) Knob: TKnob; end;'),
      'Main.dfm':
        "object Main: TMain\n  Angle = 1\n  object Knob: TKnob\n    «An‸gle» = 2\n    Hint = 'Angle'\n  end\nend",
    }));

  it('reach every project of the workspace, and files in none', () =>
    finds({
      'shared/Tools.pas': unit('Tools', 'const «Li‸mit» = 1;'),
      'one/One.dpr': "program One; uses Tools in '..\\shared\\Tools.pas'; begin WriteLn(«Limit») end.",
      'two/Two.dpr': "program Two; uses Tools in '..\\shared\\Tools.pas'; begin WriteLn(Tools.«‸Limit») end.",
      'three/Three.dpr': 'program Three; const Limit = 2; begin WriteLn(Limit) end.',
      'shared/Stray.pas': unit('Stray', 'uses Tools; const Twice = 2 * «Limit»;'),
    }));

  it("reach a project's units outside the workspace's folder", async () => {
    const { root } = writeSources({
      'source/Tools.pas': unit('Tools', 'const Limit = 1;'),
      'source/Other.pas': unit('Other', 'uses Tools; const Twice = 2 * Limit;'),
      'app/App.dpr':
        "program App; uses Tools in '../source/Tools.pas', Other in '../source/Other.pas';\nconst A = Limit; begin end.",
    });
    const client = await LspClient.start(join(root, 'app'));
    try {
      const found = await referencesAt(client, {
        textDocument: client.document('App.dpr'),
        position: { line: 1, character: 11 },
      });
      assert.deepEqual(
        found.map((each) => client.describe(each)),
        ['App.dpr:2 Limit', 'Other.pas:3 Limit', 'Tools.pas:3 Limit'],
      );
    } finally {
      await client.stop();
    }
  });

  it("give a library symbol's declaration, and do not join its overrides", () =>
    withServer(
      `program Main; type TA = class destructor Des‸troy; override; end;
      TB = class destructor Destroy; override; end;
      destructor TA.Destroy; begin end;
      destructor TB.Destroy; begin end;
      var O: TOb‸ject; begin end.`,
      async (client) => {
        const places = async (index: number, withDeclarations = true) =>
          (await referencesAt(client, client.cursors[index], withDeclarations)).map((each) => client.describe(each));
        assert.deepEqual(await places(0), ['Main.dpr:1 Destroy', 'Main.dpr:3 Destroy']);
        assert.match((await places(1)).join(), /^[^,]+ TObject,Main.dpr:5 TObject$/);
        assert.deepEqual(await places(1, false), ['Main.dpr:5 TObject']);
      },
    ));

  it('are highlighted as reads and writes', () =>
    withServer(
      `program Main; procedure Fill(out N: Integer); begin N := 0 end;
      procedure Other; var Count: Integer; begin Count := 1 end;
      procedure Run; var Co‸unt: Integer; A: array[0..1] of Integer;
      begin Count := 1; A[Count] := Count; Inc(Count, Count); Fill(Count); for Count := 0 to 1 do end;
      begin end.`,
      async (client) => {
        const found = await client.request<DocumentHighlight[]>('textDocument/documentHighlight', client.cursors[0]);
        assert.equal(found.map(({ kind = 1 }) => ' trw'[kind]).join(''), 'twrrwrww');
      },
    ));
});

describe('the index', () => {
  it('reads again only what an edit can have changed', () =>
    withServer(
      {
        'Apart.pas': unit('Apart', 'const Alone = 1;'),
        'Middle.pas': unit('Middle', 'uses Base; var Thing: TThing;'),
        'Top.pas': unit('Top', 'uses Middle;', 'initialization Thing.Part.Size := 1;'),
        'Base.pas': unit(
          'Base',
          'type TA = record Si‸ze: Integer end; TB = record Size: Integer end; TThing = record Part: TA end;',
          'procedure Run; begin WriteLn(1) end;',
        ),
      },
      async (client) => {
        assert.deepEqual(await indexed(client), { unitsRead: 4 });
        await client.replace('Base.pas', 'WriteLn(1)', 'WriteLn(12)');
        assert.deepEqual(await indexed(client), { unitsRead: 1 });
        assert.equal((await referencesAt(client)).length, 2);
        await client.replace('Base.pas', 'Part: TA', 'Part: TB');
        assert.equal((await referencesAt(client)).length, 1);
        assert.deepEqual(await indexed(client), { unitsRead: 3 });
      },
    ));

  it('follows files that come and change on disk', () =>
    withServer(
      { 'Old.pas': unit('Old', 'uses Base;'), 'Base.pas': unit('Base', 'var Sha‸red: Integer;') },
      async (client) => {
        await indexed(client);
        for (const name of ['Old', 'New'])
          writeFileSync(join(client.root, `${name}.pas`), unit(name, 'uses Base;', 'initialization Shared := 1;'));
        const changes = ['Old.pas', 'New.pas'].map((name) => ({ ...client.document(name), type: 2 }));
        await client.notify('workspace/didChangeWatchedFiles', { changes });
        assert.equal((await referencesAt(client)).length, 3);
      },
    ));

  it('shows its progress to a client that can', () =>
    withServer(
      { ...manyUsers, 'Base.pas': unit('Base', 'var Shared: Integer;') },
      async (client) => {
        const kinds: string[] = [];
        client.connection.onUnhandledProgress(({ value }) => kinds.push((value as { kind: string }).kind));
        await client.next('window/workDoneProgress/create');
        while (!kinds.includes('end'))
          await client.diagnostics('Base.pas').then(() => new Promise((done) => setTimeout(done, 600)));
        assert.deepEqual([...new Set(kinds)], ['begin', 'report', 'end']);
      },
      {},
      { capabilities: { ...modernClient, window: { workDoneProgress: true } } },
    ));

  it('gives up a search that is cancelled, and answers the next', () =>
    withServer({ ...manyUsers, 'Base.pas': unit('Base', 'var Sha‸red: Integer;') }, async (client) => {
      const source = new CancellationTokenSource();
      source.cancel();
      const params = { ...client.cursors[0], context: { includeDeclaration: true } };
      await assert.rejects(client.request('textDocument/references', params, source.token), {
        code: LSPErrorCodes.RequestCancelled,
      });
      assert.equal((await referencesAt(client)).length, 13);
    }));
});
