// The pitfall rules decide from types and symbols, so they hold however a value is reached.
import { expectDiagnostics } from '../support/marks';

const shapes = `unit Shapes;
interface
uses Classes, Generics.Collections, Generics.Defaults, TypInfo;
type
  TCount = Integer;
  TWide = type Int64;
  TSmall = 1..10;
  TIndex = Cardinal;
  TSparse = (First = 1, Far = 5);
  TSparseAlias = TSparse;
  TDense = (Low_, High_);
  TDenseSet = set of TDense;
  TKey = record Name: string; end;
  TKeyAlias = TKey;
  TAges = TDictionary<TKeyAlias, Integer>;
  TByKey<V> = class(TDictionary<TKey, V>);
  TLines = class(TStringList);
  TCell<T> = class
    Value: T;
    function Get: T; virtual; abstract;
    procedure Put(Given: T); virtual; abstract;
    function GetAt(Index: TSmall): T; virtual; abstract;
    procedure SetAt(Index: TSmall; Given: T); virtual; abstract;
    property Current: T read Get write Put;
    property At[Index: TSmall]: T read GetAt write SetAt; default;
  end;
  IBox = interface
    function Width: TCount;
    function Ready: Boolean;
    function Lines: TLines;
    function Size: TIndex;
  end;
  PSize = ^TSize;
  TSize = record W, H: TCount; Next: PSize; end;
const
  Top = 10;
  Nothing = '';
  Same = 0;
var
  Box: IBox; Cell: TCell<TCount>; Wide: TCell<TWide>; Small: TCell<TSmall>; Flag: TCell<Boolean>; Text_: TCell<string>;
  Size: PSize; Totals: TList<Int64>; Bytes: TList<Byte>;
implementation
end.`;

const check = (main: string, watched: string[] = []) =>
  expectDiagnostics({ 'Shapes.pas': shapes, 'main.dpr': main }, {}, watched);

describe('the pitfall rules, through aliases, properties, generics, with, results and other units', () => {
  it('precedence', () =>
    check(`program main;
uses Shapes;
begin
  if not Cell.Current = 1 then Exit;                //! warning not-precedence
  if not Cell[1] in [1, 2] then Exit;               //! warning not-precedence
  with Box do if not Width > Top then Exit;         //! warning not-precedence
  if not Size.Next^.W <> 0 then Exit;               //! warning not-precedence
  if not Text_.Get = Nothing then Exit;             //! error not-precedence
  if not Cell is TCell<TCount> then Exit;           //! error not-precedence
  if not Size = nil then Exit;                      //! error not-precedence
  if not Flag.Current = Box.Ready then Exit;
  if Box.Width = 1 and Cell[2] = 2 then Exit;       //! error comparison-precedence => (Box.Width = 1) and (Cell[2] = 2)
  with Text_ do if Current = 'a' or Get = 'b' then Exit;   //! error comparison-precedence
  while Size <> nil and Box.Ready do Exit;          //! error comparison-precedence
  if Flag.Value and Cell.Get > 0 then Exit;         //! error comparison-precedence
  if Cell is TObject and Box.Ready then Exit;
  if Cell.Get in [1] or Box.Ready then Exit;        //! error comparison-precedence
  if Flag[1] = Box.Ready and Flag.Get then Exit;    //! warning comparison-precedence
  if Cell.Current and Top = Top then Exit;
  if Flag[1] or Flag[2] <> Flag[3] or Flag[4] then Exit;
  with Flag do if Current or Get and Box.Ready then Exit;  //! hint mixed-and-or
  Cell.Value := Cell.Get or Box.Width and 1;
  {$BOOLEVAL ON}
  with Size^ do if Assigned(Next) and (Next.W > 0) then Exit;   //! warning evaluation-order
  if (Bytes.Count > 0) and (Bytes[0] = 1) then Exit;            //! warning evaluation-order
  if Flag.Value or Box.Ready then Exit;                         //! warning evaluation-order
  if Flag.Value and (Size.W > 0) then Exit;
end.`));

  it('overflow', () =>
    check(`program main;
uses Shapes, Math;
function Area: TWide;
begin
  with Size^ do Area := W * H;                      //! warning overflow-before-widening
  Exit(Box.Width * Cell[1]);                        //! warning overflow-before-widening
end;
procedure Sum(const Values: array of Int64); begin end;
var I: TIndex; N: TCount; Row: array[TSmall] of TSmall; Digits: set of TSmall;
begin
  Wide.Current := Cell.Current * Cell.Get;          //! warning overflow-before-widening
  Wide[1] := Size.W * Size.H;                       //! warning overflow-before-widening
  Wide.Put(1 shl Box.Width);                        //! warning overflow-before-widening
  Totals.Add(Cell.Value * Cell.Value);              //! warning overflow-before-widening
  Sum([Size.W * Size.H]);                           //! warning overflow-before-widening
  var Inferred: Double := Size.W * Box.Width;       //! warning overflow-before-widening
  Wide.Value := Small.Get * Small[1] * Bytes[0];
  Wide.Value := TWide(Size.W) * Size.H;
  Small.Current := Top + 1;                         //! error constant-out-of-range
  Small.Put(0);                                     //! error constant-out-of-range
  with Small do Value := High(TSmall) * 2;          //! error constant-out-of-range
  N := Cell[11];                                    //! error constant-out-of-range
  Bytes.Add(256);                                   //! error constant-out-of-range
  Row[Top + 1] := 1;                                //! error constant-out-of-range
  Include(Digits, 11);                              //! error constant-out-of-range
  for I := 0 to Bytes.Count - 1 do WriteLn;         //! warning loop-bound-conversion
  with Box do for I := 0 to Size - 1 do WriteLn;    //! warning loop-bound-conversion
  for I := 1 to Small.Get - 1 do WriteLn;
  if Cell[1] > 0 then for I := 0 to Cell[1] - 1 do WriteLn else WriteLn;
  var Rest: Int64 := Wide.Get;
  N := Rest div 86400000;
  Dec(Rest, N * 86400000);                          //! warning overflow-before-widening
  N := Rest div 3600000;
  Rest := Rest - N * 3600000;
  for N := Top to Low(Row) do WriteLn;              //! warning empty-loop
  for var Side := Low(TDense) downto High(TDense) do WriteLn;   //! warning empty-loop
  with Bytes do if Count > 0 then for N := 0 to Count - 1 do WriteLn;   //! hint redundant-loop-guard
  if Cell.Current >= 1 then for N := 1 to Cell.Current do WriteLn;      //! hint redundant-loop-guard
  if Bytes.Count > 0 then for N := 0 to Totals.Count - 1 do WriteLn;
end.`));

  it('RTTI', () =>
    check(`program main;
uses Shapes, TypInfo, Rtti, Classes;
type
  TBig = set of Byte;
  TBigAlias = TBig;
  TPart = class(TPersistent) private
    FKind: TSparseAlias; FBig: TBigAlias; FSide: TDense;
  published
    property Kind: TSparseAlias read FKind;         //! warning published-without-rtti
    property Big: TBigAlias read FBig;              //! error published-without-rtti
    property Side: TDense read FSide;
  end;
  TRow = record Code: string[4]; end;
  TRowAlias = TRow;
  THolder = class Kind: TSparseAlias; end;
function GetEnumValue(Info: Pointer; const Name: string): Integer; begin Result := 0; end;
var Context: TRttiContext; Info: PTypeInfo; Kind: TSparseAlias; V: Variant; Holder: THolder;
begin
  Info := TypeInfo(TSparseAlias);                   //! error no-type-info
  Info := System.TypeInfo(Shapes.TSparse);          //! error no-type-info
  TRttiEnumerationType.GetName(Kind);               //! warning no-type-info
  with Context do GetType(TypeInfo(TRowAlias));     //! warning field-without-rtti
  Context.GetType(THolder).GetFields;               //! warning field-without-rtti
  TRttiContext.Create.GetType(Holder.ClassType).GetFields;   //! warning field-without-rtti
  TypInfo.GetEnumName(TypeInfo(TCount), 1);         //! warning rtti-kind-mismatch
  GetEnumName(PTypeInfo(TypeInfo(TDenseSet)), 1);   //! warning rtti-kind-mismatch
  Info := TypeInfo(TWide);
  GetEnumName(Info, 1);                             //! warning rtti-kind-mismatch
  GetEnumValue(TypeInfo(TCount), '');
  with Context.GetType(TPart).GetProperty('Side') do SetValue(Holder, TValue.FromVariant(V));   //! hint rtti-variant-assignment
  var Value := TValue.FromVariant(V);
  Context.GetType(TPart).GetProperty('Side').SetValue(Holder, Value);   //! hint rtti-variant-assignment
end.`));

  it('the library', () =>
    check(`program main;
uses Shapes, SysUtils, Generics.Collections;
var Any: TObject;
begin
  Any := TAges.Create;                              //! warning record-key-comparer
  Any := TByKey<Byte>.Create;                       //! warning record-key-comparer
  Any := TObjectDictionary<TKeyAlias, TObject>.Create([doOwnsValues]);   //! warning record-key-comparer
  with TAges.Create(8) do Free;                     //! warning record-key-comparer
  Any := TDictionary<TSize, TKey>.Create;
  if SysUtils.CompareStr(Text_.Get, Text_[1]) = Same then Exit;   //! hint compare-for-equality => if Text_.Get = Text_[1] then
  with Text_ do if 0 <> CompareText(Current, 'a') then Exit;      //! hint compare-for-equality => not SameText(Current, 'a')
  Box.Lines.Values['a'] := Nothing;                 //! hint empty-value-deletes
  with Box.Lines do Values['a'] := string.Empty;    //! hint empty-value-deletes
end.`));

  it("leave alone a user's own declarations of the same names", () =>
    check(
      `program main;
uses Shapes, SysUtils;
type
  TDictionary<K, V> = class constructor Create; end;
  TStrings = class procedure Put(const Name, Value: string); virtual; abstract; property Values[const Name: string]: string write Put; end;
constructor TDictionary<K, V>.Create; begin end;
function CompareStr(const A, B: string): Integer; begin Result := 0; end;
function TypeInfo(Kind: TSparse): Pointer; begin Result := nil; end;
function Chr(Code: Integer): Char; begin Result := ' '; end;
var Own: TStrings;
begin
  TDictionary<TKey, Byte>.Create.Free;
  if CompareStr('a', 'b') = 0 then TypeInfo(Far);
  Own.Values['a'] := '';
  Chr(70000);
end.`,
      ['record-key-comparer', 'compare-for-equality', 'empty-value-deletes'],
    ));
});
