import { fpc322 } from '../support/fixture';
import { expectDiagnostics } from '../support/marks';
import { expectTargets } from './helpers';

describe('what a name refers to', () => {
  it('is the nearest of parameter, with subject, member and global', () =>
    expectTargets(
      `program main;
      type
        TPart = record Size: Byte; end; //@ part
        TBase = class Size: Int64; end; //@ base
        TChild = class(TBase) Part: TPart; procedure Draw; end;
      var Size: string; //@ global
      procedure TChild.Draw;
        procedure Inner(Size: Word); //@ parameter
        begin WriteLn(‸Size); end;
      begin
        WriteLn(‸SIZE, main.‸Size);
        with Part do WriteLn(‸Size);
      end;
      begin end.`,
      ['parameter', 'base', 'global', 'part'],
    ));

  it('is declared before its use, but for the target of a pointer', () =>
    expectTargets(
      {
        'Other.pas': 'unit Other; interface\ntype TNode = Byte; //@ other\nimplementation end.',
        'main.dpr': `program main; uses Other;
          var Early: ‸TNode;
          type PNode = ^‸TNode;
            TNode = record end; //@ own
          begin end.`,
      },
      ['other', 'own'],
    ));

  it('is the overload that fits best', () =>
    expectTargets(
      `program main;
      type TBase = class end; TChild = class(TBase) end;
      procedure Put(N: Integer); overload; begin end; //@ integer
      procedure Put(N: Int64); overload; begin end; //@ wide
      procedure Put(D: Double); overload; begin end; //@ real
      procedure Put(const S: string); overload; begin end; //@ text
      procedure Put(O: TObject); overload; begin end; //@ object
      procedure Put(O: TBase); overload; begin end; //@ base
      var B: Byte; C: Cardinal;
      begin ‸Put(B); ‸Put(C); ‸Put(B / 2); ‸Put('x'); ‸Put(TChild.Create); end.`,
      ['integer', 'wide', 'real', 'text', 'base'],
    ));

  it("is a helper's member before the type's own", () =>
    expectTargets(
      `program main;
      type
        TBase = class procedure Run; virtual; abstract; end; //@ own
        THelper = class helper for TBase procedure Run; end; //@ helper
      procedure THelper.Run; begin inherited ‸Run; end;
      var Base: TBase;
      begin Base.‸Run; end.`,
      ['own', 'helper'],
    ));

  it('is in the last unit used, unless a unit is named', () =>
    expectTargets(
      {
        'first.pas': 'unit first; interface\nconst Limit = 1; //@ first\nimplementation end.',
        'my.second.pas': 'unit my.second; interface\nconst Limit = 2; //@ second\nimplementation end.',
        'main.pas': 'program main; uses first, my.second; begin WriteLn(‸Limit, first.‸Limit, my.second.‸Limit); end.',
      },
      ['second', 'first', 'second'],
      fpc322,
    ));
});

describe("another unit's nested type in Free Pascal", () => {
  it('shows its private and protected members to any method, and to nothing else', () =>
    expectDiagnostics(
      {
        'tools.pas': `unit tools; {$mode objfpc} interface
          type TTool = class type TRef = class private A: Byte; protected B: Byte; strict private C: Byte; end; end;
          implementation end.`,
        'main.pas': `program main; {$mode objfpc} uses tools;
          type TUser = class procedure Use(Ref: TTool.TRef); end;
          procedure TUser.Use(Ref: TTool.TRef);
          begin
            Ref.A := 1; Ref.B := 1;
            Ref.C := 1; //! error member-not-visible
          end;
          var Ref: TTool.TRef;
          begin
            Ref.A := 1; //! error member-not-visible
          end.`,
      },
      fpc322,
    ));
});
