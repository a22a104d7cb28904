import { fpc322 } from '../support/fixture';
import { expectRefusals } from './helpers';

describe('what fits where', () => {
  it('classes go up, interfaces need an implementer, and routines need the same heading', () =>
    expectRefusals(`program main;
      type
        IShape = interface end;
        TBase = class(TInterfacedObject) procedure Run(N: Integer); virtual; abstract; end;
        TShape = class(TBase, IShape) end;
        TEvent = procedure(N: Integer) of object;
        TPlain = procedure(N: Integer);
      var Base: TBase; Shape: TShape; Face: IShape; Event: TEvent; Plain: TPlain; Kind: class of TBase;
      begin
        Base := Shape; Face := Shape; Event := Base.Run; Kind := TShape; Event := nil;
        Shape := Base; //?
        Face := Base; //?
        Plain := Base.Run; //?
        Kind := TObject; //?
      end.`));

  it('an unknown ancestor, with subject or unit silences what it could explain, and no more', () =>
    expectRefusals(`program main;
      uses Vendor;
      type TGrid = class(TVendorGrid) procedure Paint; end;
      var Count: Integer;
      procedure TGrid.Paint;
      var Local: Integer;
      begin
        Text := 'shadows the type Text';
        Delete(1);
        with Canvas do Count := 'a member of the canvas';
        Local := Self.Anything.More;
        Local := 'text'; //?
      end;
      begin end.`));

  it("Free Pascal's own modes need @ for a routine, and read a function's name as its result", () =>
    expectRefusals(
      `program main;
      {$mode objfpc}
      type TGetter = function(N: Integer): Integer;
      function Twice(N: Integer): Integer;
      begin
        Twice := N; Twice := Twice * 2;
      end;
      var Getter: TGetter;
      begin
        Getter := @Twice;
        Getter := Twice; //?
      end.`,
      fpc322,
    ));

  it('declarations that refer to themselves end, with one problem', () =>
    expectRefusals(`program main;
      type
        TOne = class;
        TTwo = class(TOne) end; //?
        TOne = class(TTwo) end;
        TRing = record Next: TRing; end;
        PRing = ^PRing;
      const Size = SizeOf(TRing);
      var Ring: PRing;
      begin Ring := Ring^^; end.`));
});
