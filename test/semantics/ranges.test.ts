import assert from 'node:assert/strict';
import { rangesOf } from '../../server/src/semantics/ranges/propagation';
import { regionsOf } from '../../server/src/semantics/regions';
import { walk } from '../../server/src/syntax/walk';
import { createFixture } from '../support/fixture';

const any = '-2147483648..2147483647';

/** The range of the argument of each `Show`, in order. */
async function rangesIn(statements: string, declarations = '') {
  const { analysis, path } = await createFixture(`program main;
type
  TPair = record X, Y: Integer; procedure Clear; end;
  TUnion = record case Boolean of False: (X: Integer); True: (Y: Integer); end;
  TBox = class X: Integer; end;
var G: Integer;
procedure TPair.Clear; begin end;
procedure Show(N: Int64); begin end;
procedure Change(var N: Integer); begin end;
procedure Run(W: Integer; Flag: Boolean; var Alias: Integer; P: PInteger; One, Other: TBox);
label Again;
var A, B: Integer; Small: Byte; V, V2: TPair; U: TUnion;
${declarations}
begin
${statements}
end;
begin
end.`);
  const unit = analysis.unitFor(path);
  assert.ok(unit);
  const found: string[] = [];
  for (const region of regionsOf(unit)) {
    if (region.root.kind !== 'body') continue;
    walk(region.root, (node) => {
      if (node.kind !== 'call' || node.callee.kind !== 'identifier' || node.callee.key !== 'show') return;
      const range = rangesOf(region).actual(node.arguments[0]);
      found.push(range?.low === range?.high ? `${range?.low}` : `${range?.low}..${range?.high}`);
    });
  }
  return found;
}

const cases: [title: string, statements: string, expected: string[], declarations?: string][] = [
  [
    'masks, remainders and shifts',
    'Show(W and 15); Show(W mod 4); Show(W shr 28); Show(Small or 256)',
    ['0..15', '-3..3', '0..15', '0..511'],
  ],
  ['wrapping', 'A := MaxInt; Show(A + 1); Show(Byte(A)); B := 33; Show(1 shl B)', ['-2147483648', '255', '2']],
  ['steps', 'A := 1; Inc(A, 4); Dec(A); Show(A)', ['4']],
  ['fields, `with` and copies', 'V.X := 1; with V do Y := 2; V2 := V; Show(V2.X + V2.Y)', ['3']],
  ['both branches', 'if Flag then A := 1 else A := 5; Show(A); if Flag then B := 1; Show(B)', ['1..5', any]],
  ['a branch that leaves', 'if (W < 0) or (W > 9) then Exit; Show(W)', ['0..9']],
  ['case labels', 'case W of 1, 3..4: Show(W); else Show(W); end', ['1..4', any]],
  ['loop counters', 'for A := 9 downto Small do Show(A); Show(A)', ['0..9', any]],
  [
    'what a loop writes, and no more',
    'A := 1; B := 2; while Flag do begin Show(A); Show(B); A := 7; end; Show(A)',
    [any, '2', any],
  ],
  [
    'a `var` argument',
    'A := 1; V.X := 1; V.Y := 2; Change(A); Change(V.X); Show(A); Show(V.X); Show(V.Y)',
    [any, any, '2'],
  ],
  ['input', 'A := 1; B := 1; WriteLn(A); Show(A); ReadLn(A, B); Show(B)', ['1', any]],
  ['a write through a cast', 'A := 1; Cardinal(A) := 7; Show(A)', [any]],
  ['a method of a record', 'V.X := 1; V.Clear; Show(V.X)', [any]],
  ['a variant record', 'U.X := 1; U.Y := 2; Show(U.X)', [any]],
  ['a taken address', 'P := @V.X; V.X := 1; P^ := 2; Show(V.X)', [any]],
  ['`absolute`', 'A := 1; Over := 2; Show(A)', [any], 'Over: Integer absolute A;'],
  ['a nested routine', 'A := 1; B := 2; Nested; Show(A); Show(B)', [any, '2'], 'procedure Nested; begin A := 5; end;'],
  ['a global across a call or an alias', 'G := 1; Show(G); Show(G); G := 1; Alias := 2; Show(G)', ['1', any, any]],
  ['two names for one object', 'One.X := 1; Other.X := 2; Show(One.X)', [any]],
  ['an exception', 'A := 1; try A := 2; Change(B); A := 3; except Show(A); end', [any]],
  ['a label', 'A := 1; Again: Show(A); A := 2; goto Again', [any]],
];

describe('value ranges', () => {
  for (const [title, statements, expected, declarations] of cases) {
    it(`allow for ${title}`, async () => assert.deepEqual(await rangesIn(statements, declarations), expected));
  }

  it('survive a sum of many thousand terms', async () => {
    assert.equal((await rangesIn(`Show(${'Small + '.repeat(5000)}1)`)).length, 1);
  });
});
