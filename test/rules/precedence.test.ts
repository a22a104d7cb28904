import { checkerInRoutine } from './in-routine';

const rules = ['not-precedence', 'comparison-precedence', 'mixed-and-or', 'evaluation-order'];
const fpc = { compiler: 'fpc-3.2.2' };

const check = checkerInRoutine(
  `type
  TId = type Integer;
  TColor = (Red, Green);
  TNode = class
    Next: TNode;
    Size: TId;
    property Count: TId read Size;
  end;
function Next: Integer; begin Result := 1; end;
function Save: Boolean; begin Result := True; end;
function Parse(out N: Integer): Boolean; begin N := 1; Result := True; end;
procedure Run(A, B: Integer; W: Word; C: Char; S: string; X: Double; E: TColor; Ready, Done: Boolean;
  O: TObject; Node: TNode; P: PInteger; V: Variant; const Items: array of Integer);`,
  rules,
);

describe('not-precedence', () => {
  it('warns of a complemented integer under every comparison, however it is reached', () =>
    check(`
  if not A <> B then;            //! warning not-precedence ~ (not A) <> B => if A = B then
  if not A <= 3 then;            //! warning not-precedence => if A > 3 then
  Done := not W in [1..3];       //! warning not-precedence => Done := not (W in [1..3]);
  if not Next = 1 then;          //! warning not-precedence
  if not Node.Count >= 1 then;   //! warning not-precedence
  if not Length(S) = 0 then;     //! warning not-precedence => if Length(S) <> 0 then
  if not A mod 2 = 0 then;       //! warning not-precedence => if not (A mod 2 = 0) then
  if(not(A) = 1)then;            //! warning not-precedence => if((A) <> 1)then
  with Node do if not Count = 0 then;   //! warning not-precedence`));

  for (const settings of [{}, fpc]) {
    it(`is the only error where the operand takes no not (${JSON.stringify(settings)})`, () =>
      check(
        `
  if not C in ['a'] then;     //! error not-precedence => if not (C in ['a']) then
  if not E = Red then;        //! error not-precedence ~ TColor => if E <> Red then
  if not X > 0.5 then;        //! error not-precedence
  if not P = nil then;        //! error not-precedence => if P <> nil then
  if not O is TNode then;     //! error not-precedence => if not (O is TNode) then`,
        settings,
      ));
  }

  it('offers the negated operators of Delphi 13, in the case of the keywords', () =>
    check(
      `
  IF NOT O IS TNode THEN;   //! error not-precedence => IF O IS NOT TNode THEN
  if not {why} W in [1] then;   //! warning not-precedence => if {why} W not in [1] then`,
      { compiler: 'delphi-13' },
    ));

  it('keeps quiet on Booleans, variants, masks and written parentheses', () =>
    check(`
  if not Ready = Done then;
  if not V = 5 then;
  if (not A) = 5 then;
  if not A and 3 = 0 then;
  if not A shr 4 = B then;
  if not A = not B then;
  if not A + 1 = B then;
  if A = not B then;`));
});

describe('comparison-precedence', () => {
  it('parenthesises the whole chain, and leaves masks alone', () =>
    check(`
  if A > 0 or B > 0 or W > 0 then;     //! error comparison-precedence => if (A > 0) or (B > 0) or (W > 0) then
  if A = 1 xor B = 2 then;             //! error comparison-precedence => if (A = 1) xor (B = 2) then
  if A and 4 = 4 and B = 2 then;       //! error comparison-precedence => if (A and 4 = 4) and (B = 2) then
  if A = 1 and B and 4 = 4 then;       //! error comparison-precedence => if (A = 1) and (B and 4 = 4) then
  if A = B + 1 and W < 9 then;         //! error comparison-precedence => if (A = B + 1) and (W < 9) then
  if C >= 'a' and C <= 'z' then;       //! error comparison-precedence => if (C >= 'a') and (C <= 'z') then
  if (A = 1) and S = '' then;          //! error comparison-precedence => if (A = 1) and (S = '') then
  if C in ['a'] or Ready then;         //! error comparison-precedence => if (C in ['a']) or Ready then
  if Ready and O is TNode then;        //! error comparison-precedence => if Ready and (O is TNode) then
  if Assigned(P) and P^ > 0 then;      //! error comparison-precedence => if Assigned(P) and (P^ > 0) then
  if Ready and not C in ['a'] then;    //! error comparison-precedence => if Ready and not (C in ['a']) then
  if not S = '' and Ready then;        //! error comparison-precedence => if not (S = '') and Ready then
  Done := X < 1 and X > 0;             //! error comparison-precedence => Done := (X < 1) and (X > 0);`));

  it('warns where it compiles, and hints where both readings agree', () =>
    check(`
  if Ready and Done = False then;   //! warning comparison-precedence => if Ready and (Done = False) then
  if Ready <> Done or Save then;    //! warning comparison-precedence => if (Ready <> Done) or Save then
  if A = V or B = V then;           //! warning comparison-precedence
  if Ready and Done = True then;    //! hint comparison-precedence`));

  it('keeps quiet on bit tests, and leaves other mistakes to the general rule', () =>
    check(`
  if A and 4 <> 0 then;
  if A xor B = W or 1 then;
  if (Ready and Done) = Save then;
  if C = 'a' or 'b' then;   //! error invalid-operand`));
});

describe('mixed-and-or', () => {
  it('gives one hint for a chain, and none for bits', () =>
    check(`
  if Ready and Done or Save and Ready or Done then;   //! hint mixed-and-or => if (Ready and Done) or (Save and Ready) or Done then
  if (A > 0) and (B > 0) or Done then;                //! hint mixed-and-or => if ((A > 0) and (B > 0)) or Done then
  if (Ready or Done) and Save then;
  if Ready or (Done and Save) then;
  A := A and 1 or B and 2;`));
});

describe('evaluation-order', () => {
  it('finds guards and side effects under complete evaluation alone', () =>
    check(`
  if Assigned(Node) and (Node.Size > 0) then;
  {$B+}
  if Assigned(Node) and (Node.Size > 0) then Exit;   //! warning evaluation-order => if Assigned(Node) then if Node.Size > 0 then Exit
  Done := (Node = nil) or (Node.Next = nil);         //! warning evaluation-order ~ does not protect \`Node.Next\`
  while (A <= High(Items)) and (Items[A] > 0) do;    //! warning evaluation-order
  if (S <> '') and (S[1] = 'a') then;                //! warning evaluation-order
  if (B <> 0) and (Ready or (A div B > 1)) then;     //! warning evaluation-order
  if (O is TNode) and (TNode(O).Size > 0) then;      //! warning evaluation-order
  if Parse(A) and (A > 0) then;                      //! warning evaluation-order
  if Ready or Save then;                             //! warning evaluation-order ~ \`Save\` is always called
  if (A > 0) and (Length(S) > B) and Odd(A) then;
  if (Node.Count > 0) and (Node.Count < 9) then;
  if (P^ > 0) and (P^ < 9) then;
  if Save and Ready then;
  A := Next and Next;`));
});
