import { expectDiagnostics } from '../support/marks';

const rules = [
  'no-type-info',
  'published-without-rtti',
  'field-without-rtti',
  'rtti-kind-mismatch',
  'rtti-variant-assignment',
];
const fpc = { compiler: 'fpc-3.2.2' };

describe('no-type-info', () => {
  it('sees through aliases and units, and fills the gaps', () =>
    expectDiagnostics(
      {
        'codes.pas': 'unit codes; interface type TCode = (cdOk = 200, cdGone = 410); implementation end.',
        'main.dpr': `program main;
uses codes, Rtti;
type
  TAlias = TCode;
  TGapped = (gA, gB = 3, gC);
  TBelow = (Minus = -1, Zero);
  TCounted = (cA = 0, cB = cA + 1, cC);
var P: Pointer;
begin
  P := TypeInfo(TAlias);     //! error no-type-info ~ starts at 200
  P := TypeInfo(TGapped);    //! error no-type-info ~ jump from 0 to 3 => (gA, gReserved1 = 1, gReserved2 = 2, gB = 3, gC)
  P := TypeInfo(TBelow);     //! error no-type-info
  P := TypeInfo(TCounted);
  WriteLn(TRttiEnumerationType.GetName<TGapped>(gA));   //! warning no-type-info
end.`,
      },
      {},
      rules,
    ));

  it("leaves a routine of the user's alone", () =>
    expectDiagnostics(
      `program main;
type TGapped = (gA, gB = 3);
function TypeInfo(Value: TGapped): Pointer; begin Result := nil; end;
begin
  TypeInfo(gA);
end.`,
      {},
      rules,
    ));

  it('finds an enumeration whose names exceed 64 KB', () => {
    const names = Array.from({ length: 1000 }, (_, index) => `${'m'.repeat(70)}${index}`).join(',\n');
    return expectDiagnostics(`program main;\ntype THuge = ( //! error no-type-info ~ 64 KB\n${names});\nbegin end.`);
  });
});

describe('published-without-rtti', () => {
  const program = (members: string) => `program main;
{$IFDEF FPC}{$mode objfpc}{$ENDIF}
uses Classes;
type
  TOffset = (oA = 1, oB); TWide = set of Byte; TNarrow = set of 0..31; TRow = array[0..1] of Byte;
  TList = array of Byte; TPair = record X: Byte; end;
  TBase = class(TPersistent)
  protected
    FOffset: TOffset; FWide: TWide; FNarrow: TNarrow; FRow: TRow; FList: TList; FPair: TPair; FOld: Real48;
    property Inner: TOffset read FOffset;
  end;
  TShown = class(TBase)
${members}
  end;
begin
end.`;

  it('follows Delphi, also for a property that is published again or by default', () =>
    expectDiagnostics(
      program(`
    property First: TOffset read FOffset;   //! warning published-without-rtti
  public
    property Open: TWide read FWide;
  published
    property Inner;                         //! warning published-without-rtti => (oReserved0 = 0, oA = 1, oB)
    property Wide: TWide read FWide;        //! error published-without-rtti ~ 32 bytes
    property Row: TRow read FRow;           //! error published-without-rtti
    property Old: Real48 read FOld;         //! error published-without-rtti
    property Narrow: TNarrow read FNarrow;
    property List: TList read FList;
    property Pair: TPair read FPair;`),
    ));

  it('follows Free Pascal, which refuses records too', () =>
    expectDiagnostics(
      program(`
  published
    property Pair: TPair read FPair;   //! error published-without-rtti
    property Old: Real48 read FOld;    //! error published-without-rtti
    property List: TList read FList;`),
      fpc,
    ));
});

describe('field-without-rtti', () => {
  it('names the fields of records and classes, inherited ones too', () =>
    expectDiagnostics(`program main;
uses Rtti;
type
  TCode = string[4];
  TNamed = record Code: TCode; Texts: array[0..1] of string; List: array of Byte; end;
  TRow = record Id: Integer; Cells: array[0..3] of Byte; end;
  TBase = class FName: string[9]; end;
  TChild = class(TBase) end;
var C: TRttiContext; T: TRttiType; Child: TChild;
begin
  T := C.GetType(TypeInfo(TRow));   //! warning field-without-rtti ~ \`Cells\` => TRowCells = array[0..3] of Byte; TRow = record Id: Integer; Cells: TRowCells; end;
  T := C.GetType(TChild);           //! warning field-without-rtti ~ \`FName\` => TBaseName = string[9];
  T := C.GetType(Child.ClassType);  //! warning field-without-rtti
  T := C.GetType(TypeInfo(TNamed));
  C.GetType(TChild).GetMethods;
  C.GetType(TypeInfo(TRow)).GetField('Id');
end.`));
});

describe('the routines of TypInfo and Rtti', () => {
  it('are checked for the kind of type, and for variants', () =>
    expectDiagnostics(`program main;
uses TypInfo, Rtti;
type
  TStyle = (stBold); TStyles = set of TStyle; TKind = TVarType;
  TTool = class procedure Run<T>; end;
procedure TTool.Run<T>; begin GetEnumName(TypeInfo(T), 0); end;
var Prop: TRttiProperty; V: Variant;
begin
  GetEnumValue(TypeInfo(TStyles), 'a');              //! warning rtti-kind-mismatch ~ Pass \`TStyle\`
  GetEnumName(TypeInfo(TKind), 0);                   //! warning rtti-kind-mismatch ~ VarTypeAsText
  StringToSet(PTypeInfo(TypeInfo(TStyle)), '[]');    //! warning rtti-kind-mismatch
  GetPropInfo(PTypeInfo(TypeInfo(Integer)), 'a');    //! warning rtti-kind-mismatch
  GetEnumName(TypeInfo(Boolean), 0);
  StringToSet(PTypeInfo(TypeInfo(TStyles)), '[]');
  Prop.SetValue(nil, TValue.FromVariant(V));         //! hint rtti-variant-assignment
  Prop.SetValue(nil, TValue.From<Integer>(1));
end.`));
});
