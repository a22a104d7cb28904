import assert from 'node:assert/strict';
import { createFixture } from '../support/fixture';
import { expectDiagnostics } from '../support/marks';

describe('unused-variable', () => {
  it('fades locals and hidden globals, and removes them cleanly', () =>
    expectDiagnostics(`unit Work;
interface
var Shown: Integer;
implementation
uses Missing;
var
  Hidden: Integer;                   //! hint unused-variable => var Counter: Integer;
  Counter: Integer;
procedure Lone;
var
  Spare: Integer;                    //! hint unused-variable => procedure Lone; begin
begin
  Inc(Counter);
end;
procedure Several(Parameter: Integer);
var
  First, I: Integer;                 //! hint unused-variable => var I: Integer;
  Written: Integer;                  //! hint unused-variable ~ assigned but never read
  Held: IInterface; Passed, Inner, Other, Machine, Sized, {%H-}Known: Integer;
  procedure Nested; begin WriteLn(Inner); end;
begin
  for I := 1 to 2 do Written := SizeOf(Sized);
  Held := nil;
  Unresolved(Passed);
  {$IFDEF OTHER} WriteLn(Other); {$ENDIF}
  asm mov Machine, 1 end;
end;
end.`));

  it('says nothing of a damaged body, or of what it may use', () =>
    expectDiagnostics(
      `program main;
uses Math;
var Global: Integer;
procedure Damaged;
var Lost: Integer;
begin
  if then;                           //! error syntax-error
end;
begin end.`,
      {},
      ['unused-variable', 'unused-unit'],
    ));

  it('follows an edit in another body, and one in inactive code', async () => {
    const text = (active: string, inactive: string) =>
      `program main; var Total: Integer;\nprocedure Run; begin ${active} {$IFDEF OTHER} ${inactive} {$ENDIF} end;\nbegin end.`;
    const { analysis, path, setText } = await createFixture(text('', 'Other'));
    const count = () => analysis.diagnosticsOf(path).filter(({ rule }) => rule === 'unused-variable').length;
    assert.equal(count(), 1);
    setText(text('', 'Total'));
    assert.equal(count(), 0);
    setText(text('Inc(Total);', 'Other'));
    assert.equal(count(), 0);
  });
});

describe('unused-private-member', () => {
  it('fades what nothing names, and spares what works unnamed', () =>
    expectDiagnostics(`unit Work;
interface
type
  IRunner = interface procedure Run; end;
  TBox<T> = class(TInterfacedObject, IRunner)
  strict private
    FSpare: T;                       //! hint unused-private-member ~ field \`FSpare\` => strict private FSize
    FSize, FOther: Integer;
    const Limit = 1;                 //! hint unused-private-member
    procedure Again;                 //! hint unused-private-member ~ method
    property Unread: Integer read FSize;   //! hint unused-private-member
  private
    procedure Run;
    procedure Hook; virtual;
    procedure Receive(var Message); message 1;
    function GetItem(Index: Integer): Byte;
  public
    property Items[Index: Integer]: Byte read GetItem;
  end;
  TLayout = record private FPadding: Integer; end;
implementation
procedure TBox<T>.Again; begin Again; end;
procedure TBox<T>.Run; begin {$IFDEF OTHER} FOther := 1; {$ENDIF} end;
procedure TBox<T>.Hook; begin end;
procedure TBox<T>.Receive(var Message); begin end;
function TBox<T>.GetItem(Index: Integer): Byte; begin Result := 0; end;
end.`));
});

describe('unused-unit', () => {
  const unit = (name: string, declarations: string, rest = '') => ({
    [`${name}.pas`]: `unit ${name};\ninterface\n${declarations}\nimplementation\n${rest}\nend.`,
  });

  it('fades a unit that gives nothing, and spares one that acts or serves unnamed', () =>
    expectDiagnostics({
      ...unit('Idle', 'const A = 1;'),
      ...unit('Spare', 'procedure B;', 'procedure B;\nbegin\nend;'),
      ...unit('Registers', 'var C: Byte;', 'initialization C := 1;'),
      ...unit('OldStyle', 'var D: Byte;', 'begin\n  if D = 0 then begin D := 1; end;'),
      ...unit('Helps', 'type THelper = record helper for Byte const E = 1; end;'),
      ...unit('Branch', 'const F = 1;'),
      ...unit('Asked', 'const G = 1;'),
      ...unit('Bundle', ''),
      'Work.pas': `unit Work;
interface
uses
  Idle,                              //! hint unused-unit => uses Registers,
  Registers, OldStyle, Helps, Branch, Asked, Bundle, Missing;
procedure Run(N: Byte);
implementation
uses Spare;                          //! hint unused-unit => implementation procedure
procedure Run(N: Byte);
begin
  WriteLn(N.E {$IFDEF OTHER}, F {$ENDIF} {$IF G = 1}, 1 {$IFEND});
end;
end.`,
    }));
});
