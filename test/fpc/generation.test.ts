import assert from 'node:assert/strict';
import { fpc } from '../support/fpc';
import { applyAt } from '../support/generation';
import { withServer } from '../support/lsp-client';

function unfinished(mode: string) {
  const [generic, specialize, parameter] = mode === 'delphi' ? ['', '', '<T>'] : ['generic ', 'specialize ', ''];
  return `unit Goods;
{$mode ${mode}}{$H+}{$modeswitch advancedrecords}
interface
type
  TColour = (clRed, clGreen, clBlue);
  ${generic}IStore<T> = interface
    procedure Put(const Item: T; Count: Integer = 1); stdcall;
    function Get(Index: Integer): T; overload;
    function Get(const Key: string): T; overload;
  end;
  INamed = interface
    property Name: string;
  end;
  ${generic}TBox<T: class> = class
  public
    type TInner = record
      procedure Clear;
    end;
    constructor Create(AItem: T = nil); virtual;
    property Item: T;
    property Inner: TInner read FInner;
  end;
  TPair = record
    Left: Integer;
    class operator ${mode === 'delphi' ? 'Add' : '+'}(const A, B: TPair): TPair;
    property Right: Integer read GetRight write FRight;
  end;
  TShape = class(TInterfacedObject)
  protected
    function Area(Scale: Double = 1): Double; virtual; abstract;
  public
    class constructor Prepare;
    ${generic}class function Same<U>(const A: U): U; static;
    function ToString: AnsiString; override;
    procedure &Type(var Untyped; const Args: array of Byte); cdecl;
    class property Count: Integer read FCount write SetCount;
    property Top: Integer index 1 read GetSide write SetSide;
    property Left: Integer index 2 read GetSide write SetSide;
    property Cells[Row, Column: Integer]: string; default;
    property Colour: TColour read FColour write FColour stored IsColourStored;
  end;
  TShop = class(TShape, ${specialize}IStore<TColour>, INamed) end;
  TShapeHelper = class helper for TShape
    property Extra: Byte;
  end;
function Pick(Which: TColour = clRed): Integer; inline;
implementation
procedure TBox${parameter}.Reset(Fully: Boolean); begin end;
destructor TShape.Destroy; begin inherited; end;
function Work(Shape: TShape): Integer;
begin
  Made := ${specialize}TBox<TShape>.Create;
  Chosen := [clRed];
  for Step := 0 to Length(Shape.ToString) - 1 do Work := Step;
  case Shape.Colour of
    clGreen: Work := 1
  end;
end;
initialization
  Started := True;
end.`;
}

const steps: [string, RegExp][] = [
  ['INamed =', /Complete/],
  ['TBox<T: class>', /Complete/],
  ['TPair =', /Complete/],
  ['TShape =', /Complete/],
  ['TShop =', /Implement IStore<TColour>, INamed/],
  ['TShop =', /abstract/],
  ['TShapeHelper =', /Complete/],
  ['Pick(', /Add the body/],
  ...['Made', 'Chosen', 'Step', 'Started'].map((name): [string, RegExp] => [`${name} :=`, /Declare (local )?variable/]),
  ['case Shape', /branches/],
  ['Work :=', /Use Result/],
  ['Work(', /in the interface/],
];

describe('generated code', () => {
  for (const mode of ['objfpc', 'delphi']) {
    it(`compiles in mode ${mode}`, () =>
      withServer(
        unfinished(mode),
        async (client) => {
          let text = '';
          for (const [marker, title] of steps) text = await applyAt(client, 'Goods.pas', marker, title);
          const lines = text.split('\n');
          assert.deepEqual(
            fpc(text).errors.map((error) => `${lines[error.line - 1]} ${error.text}`),
            [],
          );
        },
        { compiler: 'fpc-3.2.2' },
      ));
  }
});
