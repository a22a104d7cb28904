unit Stock.Items;

interface

type
  /// The codes that the supplier prints on its delivery notes.
  TGrade = (grNew = 1, grUsed = 2, grDamaged = 9);

  TCounts = array of Integer;

  /// One kind of article on a shelf.
  TItem = class
  private
    FName: string;
    FQuantity: Integer;
    FCents: Integer;
    FGrade: TGrade;
  public
    constructor Create(const AName: string; AQuantity, ACents: Integer);
    property Name: string read FName;
    /// How many are in stock.
    property Quantity: Integer read FQuantity;
    /// The price of one.
    property Cents: Integer read FCents;
    property Grade: TGrade read FGrade write FGrade;
  end;

implementation

constructor TItem.Create(const AName: string; AQuantity, ACents: Integer);
begin
  inherited Create;
  FName := AName;
  FQuantity := AQuantity;
  FCents := ACents;
  FGrade := grNew;
end;

end.
