import { checkerInRoutine } from './in-routine';

const rules = [
  'overflow-before-widening',
  'constant-out-of-range',
  'loop-bound-conversion',
  'empty-loop',
  'redundant-loop-guard',
];
const fpc = { compiler: 'fpc-3.2.2' };

const check = checkerInRoutine(
  `uses SysUtils, Math, Classes;
type
  TBig = type Int64;
  TPercent = 0..100;
  TColor = (Red, Green, Blue);
  TWarm = Red..Green;
  TPair = record X, Y: Integer; end;
  TBox = class
    FSize: Int64;
    property Size: Int64 read FSize write FSize;
  end;
const
  Limit = 300;
procedure Take(Size: TBig); begin end;
procedure TakeByte(Size: Byte); begin end;
function Next: Integer; begin Result := 1; end;
function Run(W, H: Integer; UW, UH: Cardinal; R: Byte; Wd: Word; P: TPercent; Color: TColor; Box: TBox; List: TList;
  const Items: array of Integer): Int64;
var
  T: Int64; D: Double; Q: UInt64; I, J: Integer; U: Cardinal; Warm: TWarm; V: TPair; C: Char;
  Row: array[1..3] of Byte; Bytes: set of Byte; Small: set of TPercent; Short: string[5];`,
  rules,
);

describe('overflow-before-widening', () => {
  it('finds every way in which a narrow result becomes wide', () =>
    check(`
  Take(W * H);                //! warning overflow-before-widening => Take(Int64(W) * H);
  Box.Size := W * Next;       //! warning overflow-before-widening
  T := Int64(W * H);          //! warning overflow-before-widening => T := Int64(W) * H;
  T := 8 div Int64(W * H);    //! warning overflow-before-widening => T := 8 div (Int64(W) * H);
  T := T + W * H;             //! warning overflow-before-widening => T := T + Int64(W) * H;
  Inc(T, W * H);              //! warning overflow-before-widening
  Q := UW * UH;               //! warning overflow-before-widening => Q := UInt64(UW) * UH;
  D := Sqrt(W * W + H * H);   //! warning overflow-before-widening => Sqrt(Int64(W) * W + Int64(H) * H);
  D := Sqr(W);                //! warning overflow-before-widening => D := Sqr(Int64(W));
  D := W * H / 2;             //! warning overflow-before-widening
  T := (W + 1) * H div 2;     //! warning overflow-before-widening => T := Int64(W + 1) * H div 2;
  T := Wd * Wd;               //! warning overflow-before-widening
  T := 1 shl R;               //! warning overflow-before-widening => T := Int64(1) shl R;
  T := UW shl 32 or UH;       //! warning overflow-before-widening => T := Int64(UW) shl 32 or UH;
  T := 1 shl 40;              //! warning overflow-before-widening ~ gives 256, not 1099511627776
  Exit(W * H);                //! warning overflow-before-widening`));

  it('only hints at a variable times a small constant', () =>
    check(`
  T := W * 4;             //! hint overflow-before-widening
  T := 2 * W + H * 8;     //! hint overflow-before-widening
  T := W shl 1;           //! hint overflow-before-widening
  T := W * 86400;         //! warning overflow-before-widening`));

  it('keeps quiet where the result fits or stays narrow', () =>
    check(`
  T := P * P * P;
  T := R * Wd;
  T := (W mod 1000) * (H mod 1000);
  T := (UW shr 16) * (UH shr 16);
  T := Ord(Color) * Ord(C);
  T := 1 shl (W and 7);
  T := R shl 24;
  T := W + R * R;
  T := (W * H) and $FF;
  T := Integer(W * H);
  T := UW * W;
  T := Min(Wd, 100) * Wd;
  D := 1.0 * W * H;
  D := W / 2 * H;
  T := 1024 * 1024;
  I := Items[W * H];
  for I := 1 to 1000 do T := I * I;
  if (W > 0) and (W < 1000) then T := W * W;`));

  it('gives both numbers, and what overflow checks do', () =>
    check(`
  I := 100000;
  T := I * I;   //! warning overflow-before-widening ~ gives 1410065408, not 10000000000 (under \`{$Q+}\` it raises
  T := I * 2;
  {$Q+}
  T := I * I;   //! warning overflow-before-widening ~ raises \`EIntOverflow\` instead of giving 10000000000`));

  it('follows 64-bit Free Pascal, which widens products but not shifts or Sqr', () =>
    check(
      `
  T := W * H;
  T := 1 shl 40;
  T := 1 shl W;   //! warning overflow-before-widening
  T := Sqr(W);    //! warning overflow-before-widening`,
      fpc,
    ));
});

describe('constant-out-of-range', () => {
  it('is an error in Delphi at every site, but for a change of sign', () =>
    check(`
  R := Limit;            //! error constant-out-of-range ~ \`Limit\` is 300, which is outside 0..255
  P := 101;              //! error constant-out-of-range
  TakeByte(-1);          //! error constant-out-of-range
  Warm := Blue;          //! error constant-out-of-range
  Row[0] := 1;           //! error constant-out-of-range
  Short[6] := 'a';       //! error constant-out-of-range
  Bytes := [1..256];     //! error constant-out-of-range
  if W in [1, 500] then; //! error constant-out-of-range
  Include(Small, 101);   //! error constant-out-of-range
  Color := Succ(Blue);   //! error constant-out-of-range
  for R := 0 to 256 do;  //! error constant-out-of-range
  U := -1;               //! error constant-out-of-range
  I := 5000000000;       //! error constant-out-of-range
  I := $FFFFFFFF;        //! warning constant-out-of-range ~ It becomes -1
  C := Chr(256);
  R := Byte(Limit);
  Color := TColor(7);
  T := High(Int64);
  D := Limit;`));

  it('follows the range checks of Free Pascal', () =>
    check(
      `
  R := Limit;            //! warning constant-out-of-range ~ It becomes 44
  C := Chr(256);         //! warning constant-out-of-range
  Warm := Blue;          //! error constant-out-of-range
  for R := 0 to 256 do;  //! error constant-out-of-range
  T := High(Int64) * 4;  //! error constant-out-of-range
  {$R+}
  Row[4] := 1;           //! error constant-out-of-range
  Small := [101];        //! warning constant-out-of-range`,
      fpc,
    ));
});

describe('loop-bound-conversion', () => {
  it('finds loops that run when they should not, and changes the counter', () =>
    check(`
  for U := 0 to Length(Items) - 1 do;   //! warning loop-bound-conversion ~ becomes 4294967295 => U: Integer;
  for U := High(Items) downto 0 do;     //! warning loop-bound-conversion
  for U := 0 to UW - 1 do;              //! warning loop-bound-conversion
  for Wd := 0 to List.Count - 1 do;     //! warning loop-bound-conversion ~ becomes 65535
  for J := UW to UH do;                 //! warning loop-bound-conversion => I: Integer; J: Cardinal;
  for T := 0 to UW - 1 do;              //! warning loop-bound-conversion
  for U := W to 9 do;                   //! hint loop-bound-conversion`));

  it('keeps quiet where the bound is known to fit', () =>
    check(`
  for U := UW to UH do;
  for U := 1 to Length(Items) do;
  for U := 1 to List.Count do;
  for U := 0 to ParamCount do;
  for U := 1 to W div 4 do;
  for I := 0 to UW - 1 do;
  for I := 1 to UW do;
  if W > 0 then for U := 0 to W - 1 do;
  if Length(Items) > 0 then for U := 0 to High(Items) do;
  if List.Count = 0 then Exit;
  for U := 0 to List.Count - 1 do;`));
});

describe('empty-loop', () => {
  it('finds constant bounds in the wrong order', () =>
    check(`
  for I := Limit to 1 do;            //! warning empty-loop => for I := Limit downto 1 do
  FOR C := 'a' DOWNTO 'z' DO;        //! warning empty-loop => FOR C := 'a' TO 'z' DO
  for Color := High(TColor) to Low(TColor) do;   //! warning empty-loop
  for I := 1 to 1 do;
  for I := W to 1 do;`));
});

describe('redundant-loop-guard', () => {
  it('knows the test in its other forms', () =>
    check(`
  if H >= W then for I := W to H do Take(1);        //! hint redundant-loop-guard => begin for I := W to H do Take(1);
  if List.Count > 0 then                            //! hint redundant-loop-guard => Take(1); for I := 0 to List.Count - 1 do Take(2); if
  begin
    for I := 0 to List.Count - 1 do Take(2);
  end;
  if Length(Items) <> 0 then for I := High(Items) downto Low(Items) do;   //! hint redundant-loop-guard
  if W > 0 then for I := 1 to W do;                 //! hint redundant-loop-guard`));

  it('keeps a guard that matters', () =>
    check(`
  if W < H then for I := W to H do;
  if W <= H then for I := W to H do else Take(1);
  if W <= H then begin for I := W to H do; Take(1); end;
  if W <> 0 then for I := 0 to W - 1 do;
  if UW > 0 then for U := 0 to UW - 1 do;
  if Next > 0 then for I := 1 to Next do;`));
});
