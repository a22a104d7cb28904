unit Stock.Ledger;

interface

uses
  System.Generics.Collections, Stock.Items;

type
  TShelf = record
    Aisle: string;
    Level: Integer;
  end;

  /// Owns the items, and knows where each one is.
  TLedger = class
  private
    FItems: TDictionary<TShelf, TItem>;
  public
    constructor Create;
    destructor Destroy; override;
    procedure Store(const Aisle: string; Level: Integer; Item: TItem);
    function Items: TArray<TItem>;
    function Quantities: TCounts;
  end;

implementation

constructor TLedger.Create;
begin
  inherited Create;
  FItems := TObjectDictionary<TShelf, TItem>.Create([doOwnsValues]);
end;

destructor TLedger.Destroy;
begin
  FItems.Free;
  inherited;
end;

procedure TLedger.Store(const Aisle: string; Level: Integer; Item: TItem);
var
  Shelf: TShelf;
begin
  Shelf.Aisle := Aisle;
  Shelf.Level := Level;
  FItems.AddOrSetValue(Shelf, Item);
end;

function TLedger.Items: TArray<TItem>;
begin
  Result := FItems.Values.ToArray;
end;

function TLedger.Quantities: TCounts;
begin
  Result := nil;
  for var Item in Items do
    Result := Result + [Item.Quantity];
end;

end.
