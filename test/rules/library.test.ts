import assert from 'node:assert/strict';
import { applyEdits, createFixture } from '../support/fixture';
import { expectDiagnostics } from '../support/marks';

const rules = ['record-key-comparer', 'compare-for-equality', 'empty-value-deletes'];

describe('record-key-comparer', () => {
  it('finds each kind of key that bytes cannot compare, in each kind of container', () =>
    expectDiagnostics(`program main;
uses Generics.Collections, Generics.Defaults;
type
  TText = record Name: string; end;
  TDeep = record Id: Integer; Inner: TText; end;
  TBytesKey = record Data: TArray<Byte>; end;
  TLoose = record Value: Variant; end;
  TTail = record Id: Integer; Tag: Byte; end;
  TTight = packed record Id: Integer; Tag: Byte; end;
  TIndex = class(TDictionary<TText, Integer>) constructor Create; end;
constructor TIndex.Create;
begin
  inherited Create(4);                            //! warning record-key-comparer
end;
var D: TObject; Comparer: IEqualityComparer<TText>;
begin
  D := TDictionary<TDeep, Byte>.Create();         //! warning record-key-comparer ~ \`Inner.Name\` => Result := (Left.Id = Right.Id) and (Left.Inner.Name = Right.Inner.Name);
  D := THashSet<TBytesKey>.Create;                //! warning record-key-comparer
  D := TDictionary<TLoose, Byte>.Create;          //! warning record-key-comparer
  D := TDictionary<TTail, Byte>.Create;           //! warning record-key-comparer ~ 3 bytes of padding
  D := TDictionary<TPair<string, Byte>, Byte>.Create;   //! warning record-key-comparer
  D := TDictionary<TText, Byte>.Create(TEqualityComparer<TText>.Default);   //! warning record-key-comparer
  D := TDictionary<TText, Byte>.Create(8, Comparer);
  D := TDictionary<TTight, TText>.Create;
  D := TDictionary<TGUID, Byte>.Create;
  D := TList<TText>.Create;
  D := TIndex.Create;
end.`));

  it('generates a comparer that leaves nothing to report', async () => {
    const { analysis, path, textOf, setText } = await createFixture(`program main;
uses System.Generics.Collections;
type TKey = record Name: string; Data: TArray<Byte>; end;
begin
  TDictionary<TKey, Byte>.Create(8).Free;
end.`);
    const found = () => analysis.diagnosticsOf(path).filter(({ severity }) => severity !== 'hint');
    setText(applyEdits(textOf(), found()[0].fixes()[0].edits));
    assert.match(textOf(), /uses System.Generics.Collections, System.Generics.Defaults;/);
    assert.deepEqual(found(), []);
  });
});

describe('compare-for-equality', () => {
  it('rewrites each form of the test', () =>
    expectDiagnostics(`program main;
uses SysUtils;
var A, B: string; P: PChar;
begin
  if 0 = CompareStr(A, B + 'x') then;          //! hint compare-for-equality => if A = B + 'x' then
  IF CompareText(A, B) <> 0 THEN;              //! hint compare-for-equality => IF NOT SameText(A, B) THEN
  if(SysUtils.CompareText(A, B))=0 then;       //! hint compare-for-equality => if SysUtils.SameText(A, B) then
  if CompareStr(P, P) = 0 then;                //! hint compare-for-equality => if SameStr(P, P) then
  if CompareText(A, B) >= 0 then;
  if CompareStr(A, B) = 1 then;
  if AnsiCompareStr(A, B) = 0 then;
end.`));
});

describe('empty-value-deletes', () => {
  const program = (values: string) => `program main;
{$IFDEF FPC}{$mode objfpc}{$H+}{$ENDIF}
uses Classes;
const None = '';
var List: TStringList;
begin
  with List do Values['a'] := None;   ${values}
  List.ValueFromIndex[0] := '';       //! hint empty-value-deletes
  List[0] := '';
end.`;

  it('hints in Delphi', () => expectDiagnostics(program('//! hint empty-value-deletes')));
  it('hints in Free Pascal only where it deletes', () => expectDiagnostics(program(''), { compiler: 'fpc-3.2.2' }));
});

describe('the library rules', () => {
  it("keep quiet on the user's own names", () =>
    expectDiagnostics(
      `program main;
type
  TKey = record Name: string; end;
  TDictionary<K, V> = class end;
  TStrings = class
    procedure Put(const Name, Value: string); virtual; abstract;
    property Values[const Name: string]: string write Put;
  end;
function CompareStr(const A, B: string): Integer; begin Result := 0; end;
var List: TStrings;
begin
  TDictionary<TKey, Byte>.Create;
  if CompareStr('a', 'b') = 0 then List.Values['a'] := '';
end.`,
      {},
      rules,
    ));
});
