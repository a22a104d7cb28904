export const sampleUnit = `unit Orders;
{$IFDEF FPC}{$mode delphi}{$ENDIF}
interface

uses SysUtils, Generics.Collections;

type
  TState = (stOpen, stPaid);
  TDigit = 0..9;
  TNotify = procedure(Sender: TObject); cdecl;
  TOrder = class(TObject)
  private
    FLines: TList<Integer>;
    Name: string;
    function GetTotal: Integer; virtual;
  public
    constructor Create(const AName: string = 'new');
    property Total: Integer read GetTotal;
  end;

const
  Limit = 10;

function Twice(N: Integer): Integer;

implementation

var
  Count: Integer = 0;

function Twice(N: Integer): Integer;
  function Inner: Integer;
  begin
    Result := N;
  end;
begin
  Result := Inner * 2;
end;

constructor TOrder.Create(const AName: string);
begin
  inherited Create;
  FLines := TList<Integer>.Create;
  {$IFDEF A}
  Name := AName;
  {$ENDIF}
  Run(procedure
    begin
      Inc(Count);
    end);
end;

{$Q+}
function TOrder.GetTotal: Integer;
var
  Line: Integer;
begin
  try
    for Line in FLines do
    begin
      case Line of
        0..9: Inc(Result, Line);
      else
        Break;
      end;
    end;
  except
    on E: Exception do
      Result := -1;
  end;
  if Result > Limit then
    Result := Limit
  else
    Log('small', [Result]);
end;

procedure Reset;
begin
  repeat
    Dec(Count);
  until Count <= 0;
end;

initialization
  Reset;
finalization
  Count := 0;
end.
`;
