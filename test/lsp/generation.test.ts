import assert from 'node:assert/strict';
import { completeClassKind } from '../../server/src/lsp/extensions';
import { actionAt, actionsAt } from '../support/generation';
import { scratchFile } from '../support/scratch-file';

const main = 'Main.pas';
const shop = `unit Shop;
interface
uses Paints;
type
  TMoment = Double;
  IStore<T> = interface
    procedure Put(const Item: T; Count: Integer = 1); stdcall;
    function Shade: TColour;
  end;
  TBase = class(TInterfacedObject)
  protected
    function Size(Unit_: Byte): Integer; virtual;
    procedure Draw; virtual; abstract;
  end;
function Shade: TColour;
function Moment: TMoment;
procedure Fetch(out Text: string);
implementation
end.`;
const paints = 'unit Paints;\ninterface\ntype TColour = (clRed, clGreen, clBlue);\nimplementation\nend.';

function unit(declarations: string, bodies = '') {
  return `unit Main;\n\ninterface\n\nuses Shop;\n\n${declarations}\n\nimplementation\n${bodies && `\n${bodies}\n`}\nend.\n`;
}

describe('code generation', () => {
  const scratch = scratchFile({ 'Paints.pas': paints, 'Shop.pas': shop, 'Bodies.inc': '', [main]: unit('') });
  const titlesAt = async (text: string) =>
    (await actionsAt(scratch.client, await scratch.type(text)))
      .map(({ title }) => title)
      .filter((title) => !title.startsWith('Disable'));
  const apply = async (text: string, title: RegExp, only?: string[]) =>
    scratch.client.textAfter((await actionAt(scratch.client, await scratch.type(text), title, only)).edit, main);
  const complete = (text: string) => apply(text, /./, [completeClassKind]);

  describe('class completion', () => {
    it('writes the missing bodies after those of the class, without defaults and directives', async () => {
      const type = `type
  TBox<T: class> = class(TBase)‸
    procedure Done;
    class function Make<U: record>(A, B: U; Size: Byte = 1): T; static; inline;
    function Size(Unit_: Byte): Integer; override;
    procedure Draw; override;
    procedure Later; virtual; abstract;
    destructor Destroy; override;
  end;`;
      const done = 'procedure TBox<T>.Done;\nbegin\nend; // Done';
      const other = 'procedure Other;\nbegin\nend;';
      const bodies = [
        'class function TBox<T>.Make<U>(A, B: U; Size: Byte): T;\nbegin\n\nend;',
        'function TBox<T>.Size(Unit_: Byte): Integer;\nbegin\n  Result := inherited Size(Unit_);\nend;',
        'procedure TBox<T>.Draw;\nbegin\n\nend;',
        'destructor TBox<T>.Destroy;\nbegin\n  inherited;\nend;',
      ];
      assert.equal(
        await complete(unit(type, `${done}\n\n${other}`)),
        unit(type.replace('‸', ''), [done, ...bodies, other].join('\n\n')),
      );
    });

    it('gives properties their fields and accessors', async () => {
      const before =
        'type\n  TBox = class\n  public\n    property Name: string;‸\n    property Items[Index: Integer]: Byte read GetItem;\n  end;';
      const after = `type
  TBox = class
  private
    FName: string;
    procedure SetName(const Value: string);
    function GetItem(Index: Integer): Byte;
  public
    property Name: string read FName write SetName;
    property Items[Index: Integer]: Byte read GetItem;
  end;`;
      const bodies = `{ TBox }

procedure TBox.SetName(const Value: string);
begin
  FName := Value;
end;

function TBox.GetItem(Index: Integer): Byte;
begin

end;`;
      assert.equal(await complete(unit(before)), unit(after, bodies));
    });

    it('declares a method from its body', async () => {
      const bodies =
        'procedure TBox.Go(A: Byte);\nbegin\nend;\n\nprocedure TBox.Go;\nbegin‸\nend;\n\ndestructor TBox.Destroy;\nbegin\nend;';
      const text = await complete(
        unit('type\n  TBox = class\n  private\n    FSize: Byte;\n    procedure Go(A: Byte);\n  end;', bodies),
      );
      const members =
        'FSize: Byte;\n    procedure Go(A: Byte); overload;\n    procedure Go; overload;\n  public\n    destructor Destroy; override;\n  end;';
      assert.ok(text.includes(members), text);
    });

    it('carries a changed heading over from the side that the cursor is on', async () => {
      const text = unit(
        'type\n  TBox = class\n    procedure Go(Size: Byte = 1); virtual;\n  end;',
        'procedure TBox.Go(Name: string; Size: Byte);\nbegin\nend;',
      );
      assert.match(
        await complete(text.replace('begin', '‸begin')),
        /procedure Go\(Name: string; Size: Byte = 1\); virtual;/,
      );
      assert.match(await complete(text.replace('virtual', '‸virtual')), /procedure TBox\.Go\(Size: Byte\);\nbegin/);
    });

    it('keeps line ends, tabs and keyword case', async () => {
      const text =
        'UNIT Main;\r\nINTERFACE\r\nTYPE\r\n\tTBox = CLASS\r\n\tPUBLIC\r\n\t\tPROPERTY ‸Size: Byte;\r\n\tEND;\r\nIMPLEMENTATION\r\nEND.';
      const after = await complete(text);
      assert.match(
        after,
        /\r\n\tPRIVATE\r\n\t\tFSize: Byte;\r\n\t\tPROCEDURE SetSize\(CONST Value: Byte\);\r\n\tPUBLIC/,
      );
      assert.match(after, /BEGIN\r\n\tFSize := Value;\r\nEND;/);
      assert.doesNotMatch(after, /[^\r]\n/);
    });

    it('compiles a body under the conditions of its declaration, and under no others', async () => {
      const type =
        'type\n  TBox = class‸\n    procedure A;\n    {$IFDEF LINUX}{$ELSE} procedure B; {$ENDIF}\n    {$IFDEF WIN32} procedure C; {$ENDIF}\n  end;';
      const text = await complete(unit(type, '{$IFDEF WIN32}\nprocedure TBox.C; begin end;\n{$ENDIF}'));
      assert.match(
        text,
        /\{\$ENDIF\}\n\nprocedure TBox\.A;\nbegin\n\nend;\n\n\{\$IFDEF LINUX\}\{\$ELSE\}\nprocedure TBox\.B;\nbegin\n\nend;\n\{\$ENDIF\}/,
      );
    });

    it('writes into the include file that has the other bodies', async () => {
      await scratch.client.open('Bodies.inc', 'procedure TBox.A;\nbegin\nend;\n');
      const cursor = await scratch.type(
        unit('type\n  TBox = class\n    procedure A;\n    procedure ‸B;\n  end;', '{$I Bodies.inc}'),
      );
      const { edit } = await actionAt(scratch.client, cursor, /Complete class TBox/);
      assert.equal(
        scratch.client.textAfter(edit, 'Bodies.inc'),
        'procedure TBox.A;\nbegin\nend;\n\nprocedure TBox.B;\nbegin\n\nend;\n',
      );
    });

    it('serves plain routines in both directions', async () => {
      assert.equal(
        await complete(unit('procedure ‸Go(A: Byte = 1); overload;')),
        unit('procedure Go(A: Byte = 1); overload;', 'procedure Go(A: Byte);\nbegin\n\nend;'),
      );
      const body = 'function ‸Size: Byte;\nbegin\n  Result := 1;\nend;';
      assert.equal(
        await apply(unit('const A = 1;', body), /in the interface/),
        unit('const A = 1;\n\nfunction Size: Byte;', body.replace('‸', '')),
      );
    });

    it("writes below a form's resource", async () => {
      const text = await complete(unit('type TBox = class procedure ‸Go; end;', '{$R *.dfm}'));
      assert.match(text, /\{\$R \*\.dfm\}\n\n\{ TBox \}\n\nprocedure TBox\.Go;/);
    });

    it('offers nothing for a whole class', async () => {
      assert.deepEqual(
        await titlesAt(unit('type\n  TBox = class‸\n    procedure Go;\n  end;', 'procedure TBox.Go;\nbegin\nend;')),
        [],
      );
    });
  });

  it('implements an interface, and uses the units that its methods need', async () => {
    const text = await apply(
      unit('type\n  TBox = class(TInterfacedObject, ‸IStore<string>);'),
      /Implement IStore<string>/,
    );
    const type = `type
  TBox = class(TInterfacedObject, IStore<string>)
  public
    procedure Put(const Item: string; Count: Integer = 1); stdcall;
    function Shade: TColour;
  end;`;
    const bodies =
      '{ TBox }\n\nprocedure TBox.Put(const Item: string; Count: Integer); stdcall;\nbegin\n\nend;\n\nfunction TBox.Shade: TColour;\nbegin\n\nend;';
    assert.equal(text, unit(type, bodies).replace('uses Shop', 'uses Shop, Paints'));
  });

  it('offers each as the quick fix of the diagnostic that it mends', async () => {
    const cases = {
      'undeclared-identifier': unit('type TBox = class property Size: Byte read ‸FSize; end;'),
      'missing-body': unit('type TBox = class procedure ‸Go; end;'),
      'declaration-mismatch': unit('type TBox = class end;', 'procedure TBox.‸Go; begin end;'),
      'unimplemented-method': unit('type IRun = interface procedure Go; end;\nTBox = class(TObject, ‸IRun) end;'),
    };
    for (const [rule, text] of Object.entries(cases)) {
      const action = await actionAt(scratch.client, await scratch.type(text), /^(Complete|Implement)/, ['quickfix']);
      assert.equal(action.diagnostics?.[0].code, rule);
      await scratch.client.open(main, scratch.client.textAfter(action.edit, main));
      const errors = (await scratch.client.diagnostics(main)).filter(({ severity }) => severity === 1);
      assert.deepEqual(
        errors.map(({ message }) => message),
        [],
      );
    }
  });

  it('overrides the abstract methods', async () => {
    assert.match(
      await apply(unit('type\n  ‸TBox = class(TBase) end;'), /abstract/),
      /class\(TBase\)\n {2}protected\n {4}procedure Draw; override;\n {2}end;/,
    );
  });

  describe('declaring a variable', () => {
    const routine = (code: string, locals = '') => unit('', `procedure Go;\n${locals}begin\n  ${code}\nend;`);
    const cases = {
      '‸New := 1;': undefined,
      '‸Count := 1 + 2;': 'Count: Integer',
      "Name := 'ab'‸;": 'Name: string',
      '‸Half := 1 / 2;': 'Half: Double',
      '‸Start := Moment;': 'Start: TMoment',
      '‸Box := TBase.Create;': 'Box: TBase',
      'for ‸I := 0 to 3 do ;': 'I: Integer',
      "for ‸C in 'ab' do ;": 'C: Char',
      'Fetch(‸Line);': 'Line: string',
      '‸Other := Unknown;': undefined,
    };
    for (const [code, typed] of Object.entries(cases)) {
      it(code, async () => {
        if (typed)
          assert.equal(
            await apply(routine(code), /Declare local/),
            routine(code.replace('‸', ''), `var\n  ${typed};\n`),
          );
        else
          assert.deepEqual(
            (await titlesAt(routine(code))).filter((title) => title.startsWith('Declare')),
            [],
          );
      });
    }

    it("joins the var section, and adds the type's unit", async () => {
      const text = await apply(routine('‸C := Shade;', 'var\n    A: Byte; // First\n'), /Declare local/, ['quickfix']);
      assert.match(text, /uses Paints;[^]*var\n {4}A: Byte; \/\/ First\n {4}C: TColour;\nbegin/);
    });

    it('declares it inline, or as a field', async () => {
      assert.equal(await apply(routine('‸A := 1;'), /inline/), routine('var A := 1;'));
      const method = unit(
        'type\n  TBox = class\n  private\n    procedure Go;\n  end;',
        'procedure TBox.Go;\nbegin\n  ‸FSize := 1;\nend;',
      );
      assert.match(await apply(method, /Declare field/), /private\n {4}FSize: Integer;\n {4}procedure Go;/);
    });
  });

  it('fills a case', async () => {
    const routine = (code: string) => unit('', `uses Paints;\nprocedure Go;\nbegin\n  ${code}\nend;`);
    assert.equal(
      await apply(routine('‸case Shade of\n    clGreen: Exit\n  else\n  end;'), /branches/),
      routine('case Shade of\n    clGreen: Exit;\n    clRed: ;\n    clBlue: ;\n  else\n  end;'),
    );
    assert.equal(
      await apply(routine('case Shade of‸ end;'), /branches/),
      routine('case Shade of\n    clRed: ;\n    clGreen: ;\n    clBlue: ;\n  end;'),
    );
    assert.deepEqual(await titlesAt(routine('‸case Shade of clRed..clBlue: ; end;')), []);
  });

  describe('uses entries', () => {
    const using = (head: string, rest: string, code = 'var A: TBase;') =>
      `unit Main;\ninterface\n${head}\nimplementation\n${rest}\n${code}\nend.`;

    it('moves one to the other section', async () => {
      assert.equal(
        await apply(using('uses Paints, ‸Shop;', 'uses Math;'), /Move Shop/),
        using('uses Paints;', 'uses Shop, Math;'),
      );
      assert.equal(
        await apply(using('uses Paints;', 'uses Math, ‸Shop;'), /Move Shop/),
        using('uses Paints, Shop;', 'uses Math;'),
      );
    });

    it('neither moves nor removes one that the interface needs', async () => {
      assert.deepEqual(await titlesAt(using('uses ‸Shop; var B: TBase;', '')), []);
    });

    it('removes one that nothing needs', async () => {
      assert.equal(await apply(using('uses ‸Paints, Shop;', ''), /Remove/, ['refactor']), using('uses Shop;', ''));
    });

    it('adds the unit of a qualified name, outside any condition', async () => {
      const code = 'var A: ‸Paints.TColour;';
      const text = await apply(using('', 'uses Shop{$IFDEF WIN32}, Math{$ENDIF};', code), /Add Paints/);
      assert.match(text, /uses Shop\{\$IFDEF WIN32\}, Math\{\$ENDIF\}, Paints;/);
    });
  });

  it("turns a function's name into Result, but not a call or a nested function's use", async () => {
    const nested = '  function Inner: Byte; begin Sum := 0; end;';
    const body = (name: string) =>
      `function Sum(N: Byte): Byte;\n${nested}\nbegin\n  ${name} := 1;\n  if N > 0 then ${name} := Sum(N - 1);\nend;`;
    assert.equal(
      await apply(unit('', body('Sum').replace('Sum := 1', '‸Sum := 1')), /Use Result/),
      unit('', body('Result')),
    );
    assert.equal(await apply(unit('', body('Sum').replace('Sum', '‸Sum')), /Use Result/), unit('', body('Result')));
  });
});
