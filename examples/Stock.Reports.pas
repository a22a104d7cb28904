unit Stock.Reports;

interface

uses
  Stock.Ledger;

procedure PrintReport(Ledger: TLedger);

implementation

uses
  System.TypInfo, Stock.Items;

type
  TBars = array of Integer;

function ValueOf(Item: TItem): Int64;
begin
  Result := Item.Quantity * Item.Cents;
end;

procedure PrintItem(Item: TItem);
begin
  Write(Item.Name, ', ', GetEnumName(TypeInfo(TGrade), Ord(Item.Grade)));
  if not Item.Quantity = 0 then
    Write(', worth ', ValueOf(Item) div 100);
  WriteLn;
end;

procedure PrintChart(const Bars: TBars);
begin
  for var Bar in Bars do
    WriteLn(StringOfChar('#', Bar div 2000));
end;

procedure PrintReport(Ledger: TLedger);
begin
  {$IFDEF DEBUG}
  WriteLn('Draft, not for the auditors');
  {$ENDIF}
  for var Item in Ledger.Items do
    PrintItem(Item);
  PrintChart(Ledger.Quantities);
end;

end.
