unit Shapes;
//   ^ definition.module

interface

uses Types;
//   ^ reference.module

const
  Limit = 8;
  // <- definition.constant

type
  TSize = Byte;
  // <- definition.type
  IShape = interface end;
  // <- definition.interface
  TShape = class(TObject)
  // <- definition.class
  //             ^ reference.class
    property Size: TSize read FSize;
    //       ^ definition.property
  end;

implementation

procedure Reset;
//        ^ definition.function
begin
end;

procedure TShape.Draw;
//               ^ definition.method
begin
  Reset;
  // <- reference.call
  Canvas.Fill(Size);
  //     ^ reference.call
end;

end.
