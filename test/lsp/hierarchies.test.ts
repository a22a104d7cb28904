import assert from 'node:assert/strict';
import type {
  CallHierarchyIncomingCall,
  CallHierarchyItem,
  CallHierarchyOutgoingCall,
  Location,
  SymbolInformation,
} from 'vscode-languageserver';
import { withServer, type LspClient } from '../support/lsp-client';
import { assertMarked, indexed, unit, withMarked, type Files } from './marked-names';

async function beforeAndAfterIndexing(client: LspClient, check: () => Promise<void>) {
  await check();
  await indexed(client);
  await check();
}

function leadsTo(files: Files) {
  return withMarked(files, (client) =>
    beforeAndAfterIndexing(client, async () => {
      assertMarked(client, files, await client.request<Location[]>('textDocument/implementation', client.cursors[0]));
    }),
  );
}

const labelOf = ({ detail, name }: CallHierarchyItem) => `${detail}.${name}`;

describe('go to implementation', () => {
  it("finds a routine's body", () => leadsTo({ 'A.pas': unit('A', 'procedure R‸un;', 'procedure «Run»; begin end;') }));

  it("finds an interface method's implementers and their overrides, under any name", () =>
    leadsTo({
      'Jobs.pas': unit('Jobs', 'type IJob = interface procedure R‸un; end;'),
      'One.pas': unit(
        'One',
        `uses Jobs; type TOne = class(TInterfacedObject, IJob) procedure Run; end;
        TTwo = class(TInterfacedObject, IJob) procedure IJob.Run = Work; procedure «Work»; virtual; abstract; end;`,
        'procedure TOne.«Run»; begin end;',
      ),
      'Three.pas': unit(
        'Three',
        'uses One; type TThree = class(TTwo) procedure Work; override; end;',
        'procedure TThree.«Work»; begin end;',
      ),
    }));

  it('finds descendants through aliases and generics', () =>
    leadsTo({
      'A.pas': unit('A', 'type T‸Base = class end; TAlias = TBase; TApart = class end;'),
      'B.pas': unit('B', 'uses A; type «TBox»<T> = class(TAlias) end;'),
      'C.pas': unit('C', 'uses B;', 'type «TLeaf» = class(TBox<Integer>) end;'),
    }));
});

describe('hierarchies', () => {
  it('lead up and down the types', () =>
    withServer(
      {
        'B.pas': unit('B', 'uses A; type TLeaf = class(TMiddle) end; TDeeper = class(TLeaf) end;'),
        'A.pas': unit('A', 'type IJob = interface end; TMi‸ddle = class(TInterfacedObject, IJob) end;'),
      },
      (client) =>
        beforeAndAfterIndexing(client, async () => {
          const ask = (method: string, item: CallHierarchyItem) =>
            client.request<CallHierarchyItem[]>(`typeHierarchy/${method}`, { item });
          const [item] = await client.request<CallHierarchyItem[]>(
            'textDocument/prepareTypeHierarchy',
            client.cursors[0],
          );
          const parents = await ask('supertypes', item);
          assert.deepEqual(parents.map(labelOf), ['System.TInterfacedObject', 'A.IJob']);
          assert.deepEqual((await ask('subtypes', item)).map(labelOf), ['B.TLeaf']);
          for (const parent of parents) assert.deepEqual((await ask('subtypes', parent)).map(labelOf), ['A.TMiddle']);
        }),
    ));

  it('lead to callers and callees', () =>
    withServer(
      {
        'Main.dpr': 'program Main; uses A; var B: TBase; P: Pointer; begin B.Size; P := @TBox.Size end.',
        'A.inc':
          'procedure Show(Box: TBox); procedure Inner; begin Box.Size end; begin WriteLn(Box.Size, Box.Size()) end;',
        'A.pas': unit(
          'A',
          `type TBase = class function Size: Integer; virtual; end; TBox = class(TBase) function Si‸ze: Integer; override; end;
          procedure Show(Box: TBox);`,
          `{$I A.inc} function TBase.Size: Integer; begin Size := 1 end;
          function TBox.Size: Integer; begin inherited; Show(Self); Size := Length('a') + inherited Size end;`,
        ),
      },
      (client) =>
        beforeAndAfterIndexing(client, async () => {
          const [item] = await client.request<CallHierarchyItem[]>(
            'textDocument/prepareCallHierarchy',
            client.cursors[0],
          );
          const callers = await client.request<CallHierarchyIncomingCall[]>('callHierarchy/incomingCalls', { item });
          assert.deepEqual(
            callers.map(({ from, fromRanges }) => [
              labelOf(from),
              ...fromRanges.map((range) => client.describe({ uri: from.uri, range })),
            ]),
            [
              ['A.Inner', 'A.inc:1 Size'],
              ['A.Show', 'A.inc:1 Size', 'A.inc:1 Size'],
              ['.Main', 'Main.dpr:1 Size'],
            ],
          );
          const callees = async (of: CallHierarchyItem) =>
            (await client.request<CallHierarchyOutgoingCall[]>('callHierarchy/outgoingCalls', { item: of })).map(
              ({ to }) => labelOf(to),
            );
          assert.deepEqual(await callees(item), ['TBase.Size', 'A.Show']);
          assert.deepEqual(await callees(callers[1].from), ['TBox.Size']);
          assert.deepEqual(await callees(callers[2].from), ['TBase.Size']);
        }),
    ));
});

describe('workspace symbols', () => {
  it('match letters in order, the closest first, and follow edits', () =>
    withServer(
      {
        'B.inc': 'procedure Ledger; var LedgerLocal: Integer; begin end;',
        'Stock.Books.pas': unit('Stock.Books', 'procedure Ledger; const LoadedGear = 1;', '{$I B.inc}'),
        'A.pas': unit(
          'A',
          'type TLedger = class; TLedger = class Total: Integer; end; TOther = record Total: Integer end;',
        ),
      },
      async (client) => {
        const find = async (query: string) =>
          (await client.request<SymbolInformation[]>('workspace/symbol', { query })).map(
            ({ containerName, location }) => `${containerName} ${client.describe(location)}`,
          );
        await beforeAndAfterIndexing(client, async () => {
          assert.deepEqual(await find('ledger'), [
            'Stock.Books Stock.Books.pas:3 Ledger',
            'A A.pas:3 TLedger',
            'Stock.Books Stock.Books.pas:3 LoadedGear',
          ]);
          assert.deepEqual(await find('LdGear'), ['Stock.Books Stock.Books.pas:3 LoadedGear']);
          assert.deepEqual(await find('ledg.tot'), ['TLedger A.pas:3 Total']);
          assert.deepEqual(await find('stock.books'), [' Stock.Books.pas:1 Stock.Books']);
        });
        await client.replace('A.pas', 'TOther', '\nTMoved');
        assert.deepEqual(await find('TMoved'), ['A A.pas:4 TMoved']);
      },
    ));
});
