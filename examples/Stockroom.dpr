// A stock list with five mistakes, one from each family of pitfalls.
program Stockroom;

{$APPTYPE CONSOLE}

uses
  Stock.Items in 'Stock.Items.pas',
  Stock.Ledger in 'Stock.Ledger.pas',
  Stock.Reports in 'Stock.Reports.pas';

var
  Ledger: TLedger;
begin
  Ledger := TLedger.Create;
  try
    Ledger.Store('A', 1, TItem.Create('Copper wire', 90000, 45000));
    Ledger.Store('B', 4, TItem.Create('Solder', 0, 1250));
    PrintReport(Ledger);
  finally
    Ledger.Free;
  end;
end.
