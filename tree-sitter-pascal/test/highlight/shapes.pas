unit Shapes;
// <- keyword
//   ^ module

{$R+}
// <- keyword.directive

interface

const
  Limit = $10;
  // <- constant
  //      ^ number

type
  [Stored('shape')]
  // ^ attribute
  //       ^ string
  TShape<T> = class(TObject)
  // <- type
  //    ^ punctuation.bracket
  //     ^ type
  //                ^ type
  private
  // <- keyword.modifier
    procedure Draw(Scale: Double); virtual;
    //        ^ function
    //             ^ variable.parameter
    //                    ^ type
    //                             ^ keyword.modifier
    property Name: string read FName;
    //       ^ property
    //             ^ type
    //                    ^ keyword.modifier
  end;

implementation

procedure TShape<T>.Draw(Scale: Double);
//        ^ type
//                  ^ function
BEGIN
// <- keyword
  if not Index and (Self.Size < 2) then
  // ^ keyword.operator
  //     ^ variable
  //                ^ variable.builtin
  //                     ^ property
  //                          ^ operator
    Canvas.Fill(nil, True); { Paints it. }
    //     ^ function
    //          ^ constant.builtin
    //               ^ constant.builtin
    //                        ^ comment
end;

end.
