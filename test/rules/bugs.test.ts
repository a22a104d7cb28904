import { expectDiagnostics } from '../support/marks';

describe('exceptions', () => {
  it('finds one that is created and not raised, and one raised again by name', () =>
    expectDiagnostics(`program main;
uses SysUtils;
type EOwn = class(EAbort); EAlias = EOwn; ELookalike = class end;
var Kind: ExceptClass; Kept: Exception;
begin
  EAlias.CreateFmt('%d', [1]);       //! warning exception-not-raised => raise EAlias.CreateFmt
  Kind.Create('');                   //! warning exception-not-raised
  ELookalike.Create;
  Kept := EOwn.Create('');
  try WriteLn; except
    on E: EOwn do raise E;           //! warning raise-caught-exception => do raise; on
    on E: EAbort do raise Exception(E) at nil;   //! warning raise-caught-exception
    on E: EConvertError do begin AcquireExceptionObject; raise E; end;
    on E: EInOutError do raise Kept;
    on E: Exception do raise EOwn.Create(E.Message);
  end;
end.`));
});

describe('constructors and destructors', () => {
  it('finds a constructor called on a variable with no object', () =>
    expectDiagnostics(
      `program main;
uses Classes;
type
  TBox = class FList: TList; constructor Create; constructor Make; end;
  TPoint = record X: Integer; constructor Create(A: Integer); end;
constructor TPoint.Create(A: Integer); begin X := A; end;
constructor TBox.Make; begin Self.Create; Create; inherited Create; end;
constructor TBox.Create;
begin
  FList.Create;                      //! warning constructor-on-instance => FList := TList.Create;
end;
procedure Run(Given: TBox; Kind: TClass);
var A, B: TStringList; Raw: TBox; Point: TPoint;
begin
  A := A.Create();                   //! warning constructor-on-instance => A := TStringList.Create();
  B := nil;
  B.Create;                          //! warning constructor-on-instance
  Raw := TBox(TBox.NewInstance); Raw.Create;
  Given.Create; Kind.Create; Point.Create(1);
end;
begin end.`,
      {},
      ['uninitialized-variable'],
    ));

  it('finds a destructor with no override or no inherited', () =>
    expectDiagnostics(`program main;
uses Classes;
type
  TPlain = class destructor Destroy; end;              //! warning destructor-without-override => Destroy; override; end;
  TNew = class destructor Destroy; virtual; end;       //! warning destructor-without-override => Destroy; override; end;
  TMeant = class destructor Destroy; reintroduce; class destructor Finish; end;
  TLines = class(TStringList) destructor Destroy; override; destructor Done; end;
  TOld = object destructor Destroy; end;
destructor TPlain.Destroy; begin end;                  //! hint destructor-without-inherited
destructor TNew.Destroy; begin inherited Destroy; end;
destructor TMeant.Destroy; begin inherited; end;
class destructor TMeant.Finish; begin end;
destructor TLines.Destroy;                             //! warning destructor-without-inherited ~ \`TStringList\` => inherited Clear; inherited; end;
begin
  inherited Clear
end;
destructor TLines.Done; begin Destroy; end;
destructor TOld.Destroy; begin end;
begin end.`));

  it('finds an abstract class that is constructed', () =>
    expectDiagnostics(`program main;
type
  TShape<T> = class procedure Draw; virtual; abstract; function Area: T; virtual; abstract; end;
  THalf = class(TShape<Byte>) procedure Draw; override; end;
  TWhole = class(THalf) function Area: Byte; override; end;
  TBase = class abstract end;
  TLeaf = class(TBase);
procedure THalf.Draw; begin end;
function TWhole.Area: Byte; begin Result := 0; end;
var Any: TObject; Kind: class of THalf;
begin
  Any := TShape<Char>.Create;        //! warning abstract-instantiation ~ \`Draw\`, \`Area\`
  Any := THalf.Create();             //! warning abstract-instantiation ~ no body for \`Area\`,
  Any := TBase.Create;               //! hint abstract-instantiation ~ declared abstract
  Any := TWhole.Create; Any := TLeaf.Create; Any := Kind.Create;
end.`));
});

describe('format-mismatch', () => {
  it('reads counts, types, indices and stars', () =>
    expectDiagnostics(`program main;
uses SysUtils;
const Pair = '%s=' + '%d';
resourcestring SBad = 'Bad %s';
var S: string; N: Integer; X: Double; V: Variant;
procedure Own;
  function Format(const Text: string; const Values: array of const): string; begin Result := Text; end;
begin S := Format('%d', []); end;
begin
  S := Format(Pair, [S]);            //! warning format-mismatch ~ takes 2 arguments and is given 1
  S := Format('%5.2f', [N]);         //! warning format-mismatch ~ takes a float => '%5.2d'
  S := Format('%s', [N > 0]);        //! warning format-mismatch
  S := Format('%d', [N, X]);         //! warning format-mismatch ~ \`X\` is never shown
  S := Format('%d% done!', [N]);     //! warning format-mismatch ~ \`%%\`
  S := string.Format('%d', [S]);     //! warning format-mismatch
  S := Format('%*.*f %%', [N, 2, X]) + Format('%1:s %0:d %s', [N, S]) + Format('%1:s', [N, S, X]);
  S := Format('%s %s %p %x %S', [V, 'c', @N, N, PChar(S)]) + Format(S, [N]);
  if N > 0 then raise Exception.CreateRes(@SBad);
  if N > 0 then raise Exception.CreateResFmt(@SBad, [N]);   //! warning format-mismatch
  raise Exception.CreateFmt(SBad, []);   //! warning format-mismatch
end.`));
});

describe('loop-past-end', () => {
  it('finds the indexing of what the bound measures', () =>
    expectDiagnostics(`program main;
uses Classes, Generics.Collections;
var I: Integer; Lines: TStrings; List: TList<Byte>; Row, Wider: TArray<Byte>; S: string; Ones: array[1..3] of Byte;
  Owner: TComponent;
begin
  for I := 0 to Lines.Count do WriteLn(Lines[I]);          //! warning loop-past-end => Lines.Count - 1 do
  for I := 1 to List.Count do WriteLn(List.Items[I]);      //! warning loop-past-end
  for I := Length(Row) downto 0 do Row[I] := 0;            //! warning loop-past-end ~ Start at
  with Lines do for I := 0 to Count do WriteLn(Names[I]);  //! warning loop-past-end
  for I := 0 to Owner.ComponentCount do Owner.Components[I].Free;   //! warning loop-past-end
  while I <= Length(Row) do begin Row[I] := 0; Inc(I) end;   //! warning loop-past-end => I < Length(Row) do
  while I <= Length(S) do begin S[I] := ' '; Inc(I) end;
  for I := 1 to Lines.Count do WriteLn(Lines[I - 1]);
  for I := 1 to Length(S) do WriteLn(S[I]);
  for I := 1 to Length(Ones) do WriteLn(Ones[I]);
  for I := 0 to Length(Row) do Wider[I] := 0;
  for I := 0 to Lines.Count do if I < Lines.Count then WriteLn(Lines[I]);
end.`));
});

describe('constant-comparison', () => {
  it('finds tests that no value can change', () =>
    expectDiagnostics(`program main;
const Least = 0;
var B: Byte; C: Cardinal; N: Integer; S: string; X: Double; Digit: 0..9;
begin
  if C < 0 then WriteLn;             //! warning constant-comparison ~ always false
  if -1 <> B then WriteLn;           //! warning constant-comparison ~ holds 0..255
  if Length(S) >= 0 then WriteLn;    //! warning constant-comparison ~ always true
  if (B >= 0) and (B < 9) then WriteLn;   //! hint constant-comparison
  if S[N] = S[ n ] then WriteLn;     //! warning constant-comparison ~ with itself
  if (S <> 'a') or (S <> 'b') then WriteLn;   //! warning constant-comparison => (S <> 'a') and (S <> 'b')
  if (N = 1) and (N = 2) then WriteLn;        //! warning constant-comparison ~ always false
  if (X <> X) or (Digit > 9) or (C >= Least) or (C <= 0) or (N < 0) or (Random(2) = Random(2)) then WriteLn;
  if (SizeOf(N) = 8) or (C - B < 0) then WriteLn;
end.`));
});

describe('pointer-truncation', () => {
  const program = (warning: string, hint: string) => `program main;
type THandle32 = Cardinal; PPair = ^TPair; TPair = record Left, Right: Byte; end;
var N: Int64; P: Pointer; Text: PChar;
begin
  N := THandle32(@N);                ${warning}
  N := Integer(Text);                ${warning}
  P := Pointer(Integer(P) + 4);      ${warning}
  N := Integer(P);                   ${hint}
  P := Pointer(Text + Integer(P));   ${hint}
  N := Integer(@PPair(nil)^.Right) + NativeInt(P) + Integer(N) + Cardinal(Text) and 3;
end.`;

  it('reports on a 64-bit target', () =>
    expectDiagnostics(program('//! warning pointer-truncation => Native', '//! hint pointer-truncation'), {
      target: 'win64',
    }));

  it('keeps quiet on a 32-bit one', () => expectDiagnostics(program('', ''), {}, ['pointer-truncation']));
});

describe('stray-semicolon', () => {
  it('finds a body that is cut off, and spares one that is left out on purpose', () =>
    expectDiagnostics(`program main;
var N: Integer;
function Step: Boolean; begin Result := False; end;
begin
  if N > 0 then;                     //! warning stray-semicolon => then Inc(N);
    Inc(N);
  for N := 1 to 2 do ;               //! warning stray-semicolon ~ not part of the loop
  begin WriteLn; end;
  if N > 0 then WriteLn else; Dec(N);   //! warning stray-semicolon ~ \`else\`
  while N > 0 do;                    //! warning stray-semicolon
  Dec(N);
  while Step do;
  if N > 0 then { nothing };
    WriteLn;
  if N > 0 then else WriteLn;
  if N > 0 then {$IFDEF OTHER} WriteLn {$ENDIF};
end.`));
});
