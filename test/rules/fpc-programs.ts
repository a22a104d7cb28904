// Programs with one mistake on each marked line. The rules must give these errors, and Free Pascal must agree.
const declarations = `
type
  TSide = (Left, Right); TSides = set of TSide; TCode = (Ok = 2, Moved = 9);
  TSpot = record X, Y: LongInt; end; TRow = array[0..2] of LongInt;
  TBits = bitpacked record Low: 0..7; Middle: Byte; High: 0..31; Last: Byte; end;
  TShape = class
    FSize: LongInt; FAt: TSpot;
    function GetSize: LongInt;
    procedure Draw;
    property Size: LongInt read FSize write FSize;
    property Area: LongInt read GetSize;
    property Seed: LongInt write FSize;
    property At: TSpot read FAt write FAt;
  end;
  TOther = class end; IPlain = interface end;
const Limit = 5; Start: LongInt = 1;
function TShape.GetSize: LongInt; begin Result := FSize; end;
procedure TShape.Draw; begin end;
function Origin: TSpot; begin Result.X := 0; Result.Y := 0; end;
procedure Bump(var N: LongInt); begin end;
procedure Dump(const Data); begin end;
procedure Log(N: LongInt); overload; begin end;
procedure Log(const S: AnsiString); overload; begin end;`;

function programOf(mode: string, locals: string, statements: string) {
  return `program main; {$mode ${mode}} {$goto on}${declarations}
procedure Run(const Fixed: LongInt; const Home: TSpot; var Shared: LongInt; Shape: TShape);
var
  N: LongInt; B: Byte; D: Double; S: AnsiString; Done: Boolean; Spot: TSpot; Row: TRow; Sides: TSides; Bits: TBits;
  P: Pointer; Q: PLongInt; Data: file of LongInt; Notify: procedure of object;
${locals}
begin
${statements}
end;
begin end.`;
}

const inEveryMode = {
  assignments: [
    '',
    `Fixed := 1;                     //! error not-assignable ~ \`const\` parameter
Home.X := 1;                         //! error not-assignable
with Home do X := 1;                 //! error not-assignable
Limit := 1;                          //! error not-assignable ~ constant
Shape.Area := 1;                     //! error not-assignable ~ no \`write\`
Shape.At.X := 1;                     //! error not-assignable ~ copy
Origin.X := 1;                       //! error not-assignable ~ result
Byte(N) := 1;                        //! error not-assignable ~ cast
for N := 1 to 2 do N := 3;           //! error not-assignable ~ counter
N := Shape.Seed;                     //! error write-only-property
N := N / 2;                          //! error incompatible-types => N := N div 2;
N := B := 1;                         //! error chained-assignment => B := 1; N := B;
N = 1;                               //! error comparison-as-statement => N := 1;
Row := [1, 2, 3];                    //! error structured-literal => Row := RowValue;
Spot := (1, 2);                      //! error structured-literal => Spot := SpotValue;
N := Int64(Sides);                   //! error invalid-cast
Start := 2; Shape.Seed := 1; Cardinal(N) := 1; with Shape.At do X := 1;`,
  ],
  'arguments and addresses': [
    '',
    `Bump(Limit);                    //! error variable-required
Bump(Shape.Size);                    //! error variable-required ~ property
Bump(B);                             //! error var-parameter-type
Inc(Fixed);                          //! error variable-required
ReadLn(N, ' ');                      //! error variable-required
Dump(N + 1);                         //! error variable-required ~ untyped
P := @Limit;                         //! error variable-required
P := @Shape.Area;                    //! error variable-required
P := @Bits.Middle;                   //! error variable-required ~ bit-packed
for N := 1 to 2 do Bump(N);          //! error variable-required ~ counter
Bump(N, 1);                          //! error argument-count ~ takes 1 argument, but is given 2
Log(D);                              //! error no-matching-overload ~ \`(Double)\`
N := Shape.Draw;                     //! error value-expected
TShape.Draw;                         //! error instance-required
WriteLn(Spot);                       //! error invalid-intrinsic-argument
WriteLn(N:4:2);                      //! error invalid-intrinsic-argument ~ decimals
WriteLn(Data, N);                    //! error invalid-intrinsic-argument ~ lines
Val(S, N, D);                        //! error invalid-intrinsic-argument
New(N);                              //! error invalid-intrinsic-argument
Include(Sides, 1);                   //! error invalid-intrinsic-argument
P := @Shape.Size; P := @Bits.Last; Dump('text'); Dump(Shape.Area); WriteLn(Left, D:4:2); Write(Data, N);`,
  ],
  'operators and control': [
    'label Again, Nowhere;',
    `S := S + N;                     //! error invalid-operand ~ IntToStr
N := N[0];                           //! error invalid-operand
N := N div (Limit - 5);              //! error division-by-zero
Done := Shape is TOther;             //! error unrelated-classes
Done := N in [1..5, 3];              //! error duplicate-set-element
case N of 1..5: ; Limit: ; end;      //! error duplicate-case-label ~ \`5\`
case N of 5..1: ; end;               //! error invalid-case ~ backwards
case D of 1: ; end;                  //! error invalid-case
case N of Start: ; end;              //! error constant-expected ~ typed constant
case N of [1, 2]: ; end;             //! error set-as-case-label => case N of 1, 2: ; end;
for D := 1 to 2 do Log(1);           //! error invalid-loop-counter
for Spot.X := 1 to 2 do Log(1);      //! error invalid-loop-counter ~ field
for Shared := 1 to 2 do Log(1);      //! error invalid-loop-counter ~ reference
for S in Row do Log(1);              //! error incompatible-types
N + 1;                               //! error invalid-statement
Shape.Size;                          //! error invalid-statement
Break;                               //! error misplaced-jump
raise;                               //! error invalid-raise
raise TShape;                        //! error invalid-raise
inherited;                           //! error invalid-inherited
goto Nowhere;                        //! error invalid-label
try goto Again; finally end;         //! error invalid-label ~ try
try Log(1); finally Exit; end;       //! error misplaced-jump ~ finally
Again: Shape.Area; try Log(1); except raise; end;`,
  ],
  'references, casts and lists': [
    `type TWords = array of Word;
var Plain: IPlain; Letters: PChar; Short: ShortString; Wide: UTF8String; Big: Cardinal; Words: TWords; 
procedure Show(const Values: array of const); begin end;
procedure Change(var Text: AnsiString); begin end;
procedure Cut(const From: UTF8String; var Text: UTF8String); overload; begin end;
procedure Cut(const From: AnsiString; var Text: AnsiString); overload; begin end;
function Exchange(Handler: TProcedure): TProcedure; begin Result := Handler; end;
procedure Narrow(N: Word); overload; begin end;
procedure Narrow(N: SmallInt); overload; begin end;`,
    `Done := Letters = Q;            //! error invalid-operand
Done := Shape = TShape;              //! error invalid-operand
Done := Left in [Left, Ok];          //! error invalid-operand
S := Letters + Letters;              //! error invalid-operand
P := 5 + nil;                        //! error invalid-operand
Plain := Shape as IPlain;            //! error invalid-operand ~ GUID
Plain := IPlain(Shape);              //! error invalid-cast
Letters := PChar(Short);             //! error invalid-cast
S := AnsiString(1);                  //! error invalid-cast
Spot := TSpot(1);                    //! error invalid-cast
P := Pointer(Notify);                //! error invalid-cast
P^ := 1;                             //! error not-assignable
N := Ord(P);                         //! error incompatible-types
D := Succ(D);                        //! error incompatible-types
Show([Spot]);                        //! error incompatible-types ~ array of const
Change(Wide);                        //! error var-parameter-type
Exchange(nil, 1);                    //! error argument-count
Narrow(Big);                         //! error ambiguous-overload
Dump(PChar(S));                      //! error variable-required
SetLength(Words, 1, 2);              //! error invalid-intrinsic-argument ~ dimension
Insert('a', Words, 0);               //! error invalid-intrinsic-argument
Trunc(D);                            //! error invalid-statement
Done := Q = P; Letters := PChar(S); Show([Left, Shape]); Dump(PChar(S)^); Narrow(B); Cut(Short, S); Insert(1, Words, 0);`,
  ],
  declarations: [
    `const Few: TRow = (1, 2);       //! error invalid-initializer ~ 3 elements
const Swapped: TSpot = (X: 1; Y: 2; X: 3);   //! error invalid-initializer
const Copied: LongInt = Start;       //! error constant-expected
const Place: Pointer = @N;           //! error constant-expected
const Listed: TRow = [1, 2, 3];      //! error structured-literal => Listed: TRow = (1, 2, 3);
type TBuffer = array[1..Start] of Byte;      //! error constant-expected
type TMany = set of 0..300;          //! error set-too-large
type TWide = set of WideChar;        //! error set-too-large
var Odd: Limit;                      //! error type-expected
const Size = SizeOf(N) + High(Row) + Round(1.5); Global: Pointer = @Start;`,
    '',
  ],
};

export const fpcPrograms: Record<string, string> = {
  ...Object.fromEntries(
    ['objfpc', 'delphi'].flatMap((mode) =>
      Object.entries(inEveryMode).map(([title, [locals, statements]]) => [
        `${title} in mode ${mode}`,
        programOf(mode, locals, statements),
      ]),
    ),
  ),
  'what only mode objfpc refuses': programOf(
    'objfpc',
    `type TNames = array[TCode] of Byte;     //! error sparse-enum-index
type TInts = array of LongInt;
const Primes: TInts = [2, 3];        //! error structured-literal => Primes: TInts = (2, 3);`,
    `Notify := Shape.Draw;           //! error missing-address-operator => Notify := @Shape.Draw;
B := Byte(Sides);                    //! error invalid-cast => B := Cardinal(Sides);
case S of 'a'..'c': ; 'b': ; end;    //! error duplicate-case-label
New(P);                              //! error invalid-intrinsic-argument
Done := Shape = P;                   //! error invalid-operand
P := @@Notify;                       //! error variable-required
N := Q[1]; case S of 'a': ; end;`,
  ),
  'what only mode delphi refuses': programOf(
    'delphi',
    `type TNames = array[TCode] of Byte;     //! warning sparse-enum-index ~ 8 elements
var Own: ^LongInt;`,
    `N := Own[0];                    //! error pointer-math => N := Own^;
N := Own[1];                         //! error pointer-math => N := PIntegerArray(Own)[1];
case S of 'a': ; end;                //! error invalid-case
{$T+} Q := @Q; {$T-}                 //! error address-of-pointer => Q := Q;
Notify := @Shape.Draw;               //! error variable-required => Notify := Shape.Draw;
D := Double(N);                      //! error invalid-cast
Notify := Shape.Draw; B := Byte(Sides); Done := Shape = P;`,
  ),
  'mode macpas': `program main; {$mode macpas}
type TKeys = packed array[0..127] of Boolean; TBytes = array[0..15] of Byte;
var Code: LongWord; Keys: TKeys;
procedure Leave; begin return; end;
function Kind: LongInt; begin return 'TEXT'; end;
procedure Give; begin return 1; end;     //! error argument-count
begin
  Code := 'abc';                     //! error incompatible-types
  Code := 'APPL'; if Code <> 'TEXT' then Code := TBytes(Keys)[0];
end.`,
  'mode tp': `program main; {$mode tp}
type TName = string[8];
var Long: string[20]; Small: ShortInt; Code: array[0..3] of Byte;
procedure Cut(var Name: TName); begin end;
procedure Clear(var N: Byte); begin end;
begin
  Cut(Long);                         //! error var-parameter-type
  {$V-} Cut(Long); Clear(Small); Move(@Clear^, Code, 4);
end.`,
  'overloads that are not written out': `program main; {$mode objfpc} uses fgl, Classes;
type
  TBase = class procedure Put(S: string); overload; virtual; abstract; end;
  TChild = class(TBase)
    procedure Put(A, B: LongInt);
    function Get(Key: LongInt): LongInt; virtual; abstract; function Get(Key, Spare: LongInt): LongInt; virtual; abstract;
    property Items[Key: LongInt]: LongInt read Get;
  end;
  TNumbers = class(specialize TFPGList<LongInt>) function Head: LongInt; end;
var Child: TChild; Code: Pointer;
procedure TChild.Put(A, B: LongInt); begin end;
function TNumbers.Head: LongInt; begin Result := PT(FList)^; end;
begin
  Child.Put(1, 2, 3);                //! error no-matching-overload
  Code := @TComponent.Loaded; Child.Put('text'); Child.Put(Child.Items[1, 0], 2);
end.`,
  'inheritance and mode switches': `program main; {$mode objfpc} {$modeswitch autoderef}
type
  TBase = class procedure Draw; virtual; abstract; end; TChild = class(TBase) procedure Draw; override; end;
  TSpot = record X: LongInt; end;
var At: ^TSpot; Call: procedure; Item: TVarRec;
procedure Show(const Values: array of const); begin end;
procedure TChild.Draw;
  procedure Inner; begin end;
begin
  inherited;                         //! error invalid-inherited ~ abstract
  inherited Draw;                    //! error invalid-inherited ~ abstract
  Call := @Inner;                    //! error incompatible-types ~ nested
  At.X := 1; Show(Item);
end;
begin end.`,
  'members named through a helper': `program main; {$mode objfpc}
type
  TShape = class const Sides = 4; end;
  TExtras = class helper for TShape
    const Limit = 2; Start: LongInt = 3;
    type TCount = LongInt;
    class var Made: LongInt;
    class function Next: LongInt; static;
    class property Total: LongInt read Made;
  end;
class function TExtras.Next: LongInt; begin Result := Made; end;
begin
  TExtras.Made := TExtras.Limit + TExtras.Start + TExtras.Total + TExtras.Sides + TExtras.TCount(1);
  WriteLn(TExtras.Next);             //! error value-expected ~ is a helper
end.`,
  'var arguments of a procedural value': `program main; {$mode objfpc}
type TShape = class end; TTake = procedure(var Count: LongInt; var Item: TObject);
var Take: TTake; Size: LongWord; Small: Word; Shape: TShape;
begin
  Take(Size, Shape);
  Take(Small, Shape);                //! error var-parameter-type
end.`,
  'a property with an overloaded setter': `program main; {$mode objfpc}
type
  TNote = class
    procedure SetText(Value: TObject); virtual; abstract;
    procedure SetText(const Value: AnsiString); virtual; abstract;
    procedure SetSize(Value: LongInt); virtual; abstract;
    property Text: AnsiString write SetText;
    property Size: LongInt write SetSize;
  end;
  TMemo = class(TNote) property Text; end;
var Memo: TMemo;
begin
  Memo.Text := Memo;
  Memo.Size := Memo;                 //! error incompatible-types
end.`,
  'type parameters named through a specialisation': `program main; {$mode objfpc}
type
  generic TPair<TKey> = record Key: TKey; end; TBytePair = specialize TPair<Byte>;
  generic TBox<TItem> = class end; TByteBox = specialize TBox<Byte>;
var Key: TBytePair.TKey;
begin
  Key := TBytePair.TKey(1);
  Key := 'text';                     //! error incompatible-types
  Key := TByteBox.TItem(1);          //! error undeclared-identifier
end.`,
  'empty sections among members, and an array property that is published later': `program main; {$mode objfpc}
type
  TGrid = class
    const
  protected
    type
    function GetCell(Index: LongInt): Byte; virtual; abstract;
    property Cells[Index: LongInt]: Byte read GetCell;
  end;
  {$M+} TTable = class(TGrid)
  published
    property Cells;
    property Rows[Index: LongInt]: Byte read GetCell; //! error published-without-rtti
  end;
begin
end.`,
  'zero as a pointer in Delphi mode': `program main; {$mode delphi}
var Bytes: PByte; Letters: PChar; Item: TObject;
begin
  Bytes := 0; Letters := 0;
  Bytes := 1;                        //! error incompatible-types
  Item := 0;                         //! error incompatible-types
end.`,
  'accessors of a subrange property': `program main; {$mode objfpc}
type
  TGap = 0..MaxInt;
  TMargins = class
    function GetGap: LongInt; virtual; abstract;
    procedure SetGap(Value: LongInt); virtual; abstract;
    property Gap: TGap read GetGap write SetGap;
    property Small: Byte read GetGap; //! error invalid-property
  end;
begin
end.`,
  'a default property that an heir declares anew': `program main; {$mode delphi}
type
  TPlace = type LongInt;
  TItems = class
    function GetItem(Index: LongInt): TObject; virtual; abstract;
    property Items[Index: LongInt]: TObject read GetItem; default;
  end;
  TColumns = class(TItems)
    function GetColumn(Index: TPlace): TItems; virtual; abstract;
    property Items[Index: TPlace]: TItems read GetColumn; default;
  end;
var Columns: TColumns; Index: LongInt; Column: TItems;
begin
  Column := Columns.Items[Index]; Column := Columns[Index];
  Column := Column[Index];           //! error incompatible-types
end.`,
  "a helper that displaces the library's": `unit main; {$mode objfpc} {$H+} {$modeswitch typehelpers}
interface
uses SysUtils;
implementation
type TWords = type helper for string function Size: LongInt; end;
function TWords.Size: LongInt;
begin
  Result := Length(Self);
  Result := Self;                    //! error incompatible-types
end;
end.`,
  'offsets as pointers': `program main;
var Count: LongInt; Raw: Pointer;
const Link: Pointer = Ofs(Count); Table: record At: ^LongInt; end = (At: Ofs(Count));
begin
  Raw := Ofs(Count);                 //! error incompatible-types
end.`,
};
