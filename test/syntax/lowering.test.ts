import assert from 'node:assert/strict';
import { loadParser } from '../../server/src/syntax/parser';
import { inDelphi, type Setup } from '../preprocess/harness';
import { dump, parse, shape, statementsOf } from './harness';

const inObjfpc: Setup = { mode: 'objfpc' };

function parseValid(text: string, setup: Setup) {
  const document = parse(text, setup);
  assert.deepEqual(document.problems, []);
  dump(document);
  return document;
}

const statements = (code: string, setup = inDelphi) => statementsOf(parseValid(`begin ${code} end.`, setup));
const expression = (code: string, setup = inDelphi) => statements(`X := ${code}`, setup).slice('(:= X '.length, -1);
const declarations = (code: string, setup = inDelphi) =>
  parseValid(`unit U; interface ${code} implementation end.`, setup)
    .module.interface?.declarations.map(shape)
    .join(' ');

function table(read: (code: string, setup?: Setup) => string | undefined, rows: [string, string, Setup?][]) {
  for (const [code, expected, setup] of rows)
    it(code.replaceAll('\n', ' '), () => assert.equal(read(code, setup), expected));
}

describe('the typed tree', () => {
  before(loadParser);

  describe('groups operators as the compilers do', () => {
    table(expression, [
      ['A + B * C', '(+ A (* B C))'],
      ['A - B - C', '(- (- A B) C)'],
      ['A = B and C', '(= A (and B C))'],
      ['not A in B', '(in (not A) B)'],
      ['A or B and C', '(or A (and B C))'],
      ['A shl 1 + B', '(+ (shl A 1) B)'],
      ['-A * B', '(- (* A B))'],
      ['-A and B', '(and (- A) B)'],
      ['A div -B * C', '(* (div A (- B)) C)'],
      ['O is T and B', '(and (is O T) B)'],
      ['O is not T', '(is not O T)'],
      ['A not in B', '(not in A B)'],
      ['@A.B^[1]', '(@ (index (dereference (member A B)) 1))'],
      ['A << 1 >> 2', '(shr (shl A 1) 2)', inObjfpc],
      ['A ** B * C', '(* (** A B) C)', inObjfpc],
      ['A | B & C', '(or A (and B C))', { mode: 'macpas' }],
      ['A < B', '(< A B)'],
      ['L<T>.Create', '(member (specialization L T) Create)'],
      ['F(A < B, C > D)', '(call F (< A B) (> C D))'],
      ['specialize F<T>(1)', '(call (specialization hasKeyword F T) 1)', inObjfpc],
    ]);
  });

  describe('holds operands and their values', () => {
    table(expression, [
      ['$FF', '255'],
      ['%101', '5'],
      ['1_000', '1000'],
      ['&17', '15', inObjfpc],
      ['1.5e2', '150'],
      ["'it''s'#13^J", '"it\'s\\r\\n"'],
      ["'''\n  a\n   b\n  '''", '"a\\r\\n b"'],
      ['&Type', 'Type'],
      ['A.End', '(member A End)'],
      ['[1, 2..3]', '(brackets 1 (range 2 3))'],
      ['A(.1.)', '(index A 1)'],
      ['F(A:1:2)', '(call F (formatted A 1 2))'],
      ['F(, N := 1)', '(call F (omitted) (namedValue N 1))'],
      ['inherited At(1)', '(call (inherited At) 1)'],
      ['inherited Get(1)', '(call (inherited Get) 1)'],
      ['if A then 1 else 2', '(ifExpression A 1 2)'],
      ['function: T begin end', '(anonymousRoutine (heading function T) (body (compound)))'],
      ['(A: 1; B: (2, 3))', '(recordLiteral (namedValue A 1) (namedValue B (tuple 2 3)))'],
    ]);
  });

  describe('holds statements', () => {
    table(statements, [
      ['if A then if B then C else D', '(if A (if B (expressionStatement C) (expressionStatement D)))'],
      ['if A then else B', '(if A (empty) (expressionStatement B))'],
      [
        'case A of 1, 2..3: B; else C; D end',
        '(case A (caseBranch 1 (range 2 3) (expressionStatement B)) (expressionStatement C) (expressionStatement D))',
      ],
      ['for I := 9 downto 0 do A', '(for isDownward I 9 0 (expressionStatement A))'],
      ['for var I in L do A', '(forIn (variableDeclaration I) L (expressionStatement A))'],
      ['while A do', '(while A (empty))'],
      ['repeat A; B until C', '(repeat (expressionStatement A) (expressionStatement B) C)'],
      ['with A, B do C', '(with A B (expressionStatement C))'],
      [
        'try A except on E: T do B; else C end',
        '(tryExcept (expressionStatement A) (handler E T (expressionStatement B)) (expressionStatement C))',
      ],
      ['try A finally B end', '(tryFinally (expressionStatement A) (expressionStatement B))'],
      ['raise E at P', '(raise E P)'],
      ['007: goto 7', '(labelled 7 (goto 7))'],
      ['var A := 1; const B = 2', '(variableDeclaration A 1) (constantDeclaration B 2)'],
      ['asm mov eax, 1 end', '(assembler)'],
      ['A += 1', '(+= A 1)', inObjfpc],
      ['try := class', '(:= try class)', { mode: 'tp' }],
    ]);
  });

  describe('holds declarations', () => {
    table(declarations, [
      ['const A: T = 1 deprecated;', '(constantDeclaration A T 1 (directive deprecated))'],
      ["resourcestring A = 'a';", '(constantDeclaration isResourceString A "a")'],
      ['threadvar A, B: T;', '(variableDeclaration isThreadLocal A B T)'],
      ['var A: T absolute B;', '(variableDeclaration A T B)'],
      [
        'type A = (B, C = 2); D = 1..2;',
        '(typeDeclaration opensSection A (enumType (enumMember B) (enumMember C 2))) (typeDeclaration D (subrangeType 1 2))',
      ],
      [
        'type A = packed array[B, 1..2] of ^C;',
        '(typeDeclaration opensSection A (arrayType packed B (subrangeType 1 2) (pointerType C)))',
      ],
      ['type A = type AnsiString(1252);', '(typeDeclaration opensSection A (distinctType AnsiString 1252))'],
      [
        'type A = procedure(const B: T) of object; cdecl;',
        '(typeDeclaration opensSection A (proceduralType method (heading procedure (parameterGroup const B T) (directive cdecl))))',
      ],
      [
        'type A = reference to function: T;',
        '(typeDeclaration opensSection A (proceduralType reference (heading function T)))',
      ],
      [
        'type A = class; B = class of A;',
        '(typeDeclaration opensSection A (structureType class isForward)) (typeDeclaration B (classReferenceType A))',
      ],
      [
        'type [Mark] A<T: class> = class(B) strict private class var C: T; end;',
        '(typeDeclaration opensSection Mark A (typeParameter class T) (structureType class B (memberSection strict private (variableDeclaration isClass C T))))',
      ],
      [
        'type A = record B: T; case C: T of 1: (D: T) end;',
        '(typeDeclaration opensSection A (structureType record (memberSection (variableDeclaration B T)) (variantPart C T (variantCase 1 (variableDeclaration D T)))))',
      ],
      ['type A = record helper for B end;', '(typeDeclaration opensSection A (structureType helper record B))'],
      [
        "type A = interface ['{1}'] property B[I: T]: T read C; default; end;",
        '(typeDeclaration opensSection A (structureType interface "{1}" (memberSection (propertyDeclaration isDefault B (parameterGroup value I T) T (directive read C)))))',
      ],
      [
        'type A = class procedure I.B = C; end;',
        '(typeDeclaration opensSection A (structureType class (memberSection (methodResolution I B C))))',
      ],
      [
        "function F(out A; B: array of const; C: T = 1): T; external 'l' name 'f';",
        '(routineDeclaration (heading function (namePart F) (parameterGroup out A) (parameterGroup value B (arrayType)) (parameterGroup value C T 1) T (directive external "l") (directive name "f")))',
      ],
      [
        'operator + (A, B: T) C: T;',
        '(routineDeclaration (heading operator (namePart +) (parameterGroup value A B T) C T))',
        inObjfpc,
      ],
      [
        'type generic A<T> = object end;',
        '(typeDeclaration hasGenericKeyword opensSection A (typeParameter T) (structureType object))',
        inObjfpc,
      ],
    ]);
  });

  it('takes each word that is a keyword only in some places for a name', () => {
    const words = `absolute abstract align at bitpacked contains default delayed dependency deprecated dispid external
      final forward generic helper implements index message name nested nodefault on operator out override package
      platform read readonly reference requires resident return sealed static stored strict write writeonly`;
    for (const word of words.split(/\s+/)) {
      const body = `${word} := inherited ${word}(${word}); inherited ${word}; raise ${word}; A.${word}; ${word}(1)`;
      const members = `${word}: T; function ${word}(${word}: T): T; property ${word}: T read ${word} write ${word};`;
      const text = `type C = class ${members} end; var A: T; ${word}: T; begin ${body} end.`;
      assert.deepEqual(parse(text).problems, [], text);
    }
  });

  it('tells the forms of module apart', () => {
    const forms = [
      'program P(Input); begin end.',
      'begin end.',
      'library L; end.',
      'package K; requires rtl; end.',
      'var A: B;',
      '',
    ];
    assert.deepEqual(
      forms.map((text) => parseValid(text, inDelphi).module.form),
      ['program', 'program', 'library', 'package', 'fragment', 'fragment'],
    );
  });

  it('ignores what follows the final dot', () => {
    assert.equal(statementsOf(parseValid("begin Run end. it's ( not Pascal", inDelphi)), '(expressionStatement Run)');
  });

  it('reads an interface alone', () => {
    const { module } = parseValid('unit U; interface const A = 1; implementation ((', {
      ...inDelphi,
      extent: 'interface',
    });
    assert.equal(module.interface?.declarations.length, 1);
    assert.equal(module.implementation, undefined);
  });

  it('leaves the type of a `univ` parameter unknown', () => {
    assert.match(declarations('procedure P(A: univ Pointer);', { mode: 'macpas' }) ?? '', /value A \(missing\)/);
  });

  it('takes a MacPas unit with no implementation', () => {
    assert.equal(
      parseValid('unit U; interface procedure P; end.', { mode: 'macpas' }).module.interface?.declarations.length,
      1,
    );
  });
});
