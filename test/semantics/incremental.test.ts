import assert from 'node:assert/strict';
import { join } from 'node:path';
import { createFixture, fpc322 } from '../support/fixture';

const sources = {
  'Stock.pas': `unit Stock;
interface
const Limit = 1;
procedure Fill;
implementation
procedure Empty; begin WriteLn(1); end;
procedure Fill; begin WriteLn(2); end;
end.`,
  'main.dpr': `program main;
uses Stock;
{$IF Limit > 1} slip {$IFEND}
begin Fill; end.`,
};

async function editStock(from: string, to: string) {
  const { analysis, root, path, textOf, setText } = await createFixture(sources);
  const stock = join(root, 'Stock.pas');
  const diagnoseBoth = () =>
    [stock, path].flatMap((each) => analysis.diagnosticsOf(each)).filter((each) => each.severity === 'error');
  assert.deepEqual(diagnoseBoth(), []);
  const counts = analysis.unitFor(path)?.program.counts;
  assert.ok(counts);
  const before = { ...counts };
  setText(textOf(stock).replace(from, to), stock);
  const errors = diagnoseBoth();
  return {
    errors,
    interfaces: counts.interfacesBound - before.interfacesBound,
    implementations: counts.implementationsBound - before.implementationsBound,
    bodies: counts.bodiesResolved - before.bodiesResolved,
  };
}

describe('the work after an edit', () => {
  it('in a body is that body alone', async () => {
    assert.deepEqual(await editStock('WriteLn(1)', 'WriteLn(100)'), {
      errors: [],
      interfaces: 0,
      implementations: 0,
      bodies: 1,
    });
  });

  it('in the implementation leaves other units alone', async () => {
    const work = await editStock('implementation', 'implementation var Count: Byte;');
    assert.deepEqual(work, { errors: [], interfaces: 0, implementations: 1, bodies: 2 });
  });

  it("in the interface reaches the unit's users, and their conditions", async () => {
    const { errors } = await editStock('Limit = 1', 'Limit = 2');
    assert.deepEqual(
      errors.map(({ rule }) => rule),
      ['syntax-error'],
    );
  });
});

describe('a program that is tidied', () => {
  it('keeps what the wanted unit rests on, recomputes nothing of it, and still follows edits', async () => {
    const { analysis, root, path, textOf, setText } = await createFixture({
      'Aside.pas': 'unit Aside; interface uses Stock; const Twice = Limit * 2; implementation end.',
      ...sources,
    });
    analysis.diagnosticsOf(join(root, 'Aside.pas'));
    analysis.diagnosticsOf(path);
    const program = analysis.unitFor(path)?.program;
    assert.ok(program);
    const before = { ...program.counts };
    program.keepOnly((unit) => unit.path === path);
    const own = [...program.loadedUnits].filter(({ origin }) => origin === 'workspace');
    assert.deepEqual(own.map(({ name }) => name).sort(), ['Stock', 'main']);
    assert.deepEqual(analysis.diagnosticsOf(path), []);
    assert.deepEqual(program.counts, before);
    const stock = join(root, 'Stock.pas');
    setText(textOf(stock).replace('Limit = 1', 'Limit = 2'), stock);
    assert.deepEqual(
      analysis.diagnosticsOf(path).map(({ rule }) => rule),
      ['syntax-error'],
    );
  });
});

describe("a fault in a used unit's implementation", () => {
  it('silences nothing in its users, whether or not it has been read', async () => {
    const { analysis, root, path } = await createFixture(
      {
        'stock.pas': 'unit stock; interface const Limit = 1; implementation {$I absent.inc} end.',
        'main.pas': 'program main; uses stock; begin WriteLn(Limits); end.',
      },
      fpc322,
    );
    const rules = () => analysis.diagnosticsOf(path).map(({ rule }) => rule);
    const before = rules();
    assert.ok(before.includes('undeclared-identifier'));
    assert.equal(analysis.diagnosticsOf(join(root, 'stock.pas'))[0]?.rule, 'include-not-found');
    assert.deepEqual(rules(), before);
  });
});

describe("inactive code in a used unit's implementation", () => {
  it('does not make the unit look needed once it has been read', async () => {
    const { analysis, root, path } = await createFixture(
      {
        'stock.pas': `unit stock; interface const Limit = 1; {$IFDEF NEVER} const Spare = 2; {$ENDIF}
          implementation {$IFDEF NEVER} const Total = 3; {$ENDIF} procedure Fill; begin end; end.`,
        'other.pas': 'program other; uses stock; begin WriteLn(Spare); end.',
        'main.pas': 'program main; uses stock; begin WriteLn(Total); end.',
      },
      fpc322,
    );
    const isUnused = (user: string) => analysis.diagnosticsOf(user).some(({ rule }) => rule === 'unused-unit');
    const verdicts = () => [path, join(root, 'other.pas')].map(isUnused);
    assert.deepEqual(verdicts(), [true, false]);
    analysis.diagnosticsOf(join(root, 'stock.pas'));
    assert.deepEqual(verdicts(), [true, false]);
  });
});

describe('a routine whose declarations were dropped in a repair', () => {
  it('gets no error but the syntax error', async () => {
    const { analysis, path } = await createFixture(
      `unit main;
interface
implementation
procedure Run;
vartry Make(26, 'a'), Make(28, 'b'));
  Total: Byte;
begin
  Total := 1;
end;
end.`,
    );
    const errors = analysis.diagnosticsOf(path).filter(({ severity }) => severity === 'error');
    assert.deepEqual([...new Set(errors.map(({ rule }) => rule))], ['syntax-error']);
  });
});
