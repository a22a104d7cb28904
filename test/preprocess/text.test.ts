import assert from 'node:assert/strict';
import { commentAt, commentsOf, commentText } from '../../server/src/preprocess/comments';
import { SourceFile } from '../../server/src/text/source-file';
import { code, inDelphi, run } from './harness';

describe('comments and strings', () => {
  it('blanks comments, keeping their length and line ends', () => {
    assert.equal(run('a{b\r\nc}d(*e*)f//g\rh').text, 'a  \r\n  d     f   \rh');
  });

  it('nests comments of one spelling by mode', () => {
    const text = '{ { } a } (* (* *) b *) { (* } c';
    assert.equal(code(text), 'c');
    assert.equal(code(`{$mode delphi} ${text}`), 'a } b *) c');
    assert.equal(code('(*) a (*) b'), 'b');
  });

  it('finds no comment in a string, and no string in a comment', () => {
    assert.equal(code("'{''//' { ' } x // '\n'(*'"), "'{''//' x '(*'");
    assert.equal(code("'open\n{ c } x"), "'open x");
  });

  it('keeps a multi-line string whole, also in inactive text where the compiler knows them', () => {
    const literal = "'''''\n { a\n ''' {$ENDIF}\n '''''";
    assert.equal(run(literal, inDelphi).text, literal);
    assert.equal(code(`{$IFDEF A} ${literal} {$ENDIF} x`, inDelphi), 'x');
  });

  it('knows double quotes in assembler alone', () => {
    assert.equal(
      code(`asm cmp al, "'" {c} @end: cmp al, "{" end; " {c} "`),
      `asm cmp al, "'" @end: cmp al, "{" end; " "`,
    );
    assert.equal(code('{$IFDEF A} asm cmp al, "{" end {$ENDIF} x', inDelphi), 'x');
  });

  it('hides a directive behind a quote or a comment in inactive text', () => {
    assert.equal(code("{$IFDEF A} it's {$ELSE}\n // {$ELSE}\n (* {$ELSE} *) a {$ENDIF} b"), 'b');
  });

  it('tells a caret character from a pointer before a comment', () => {
    assert.equal(code("A = ^'; {c} B = ^{; P^{c}; T = ^{c}Byte"), "A = ^'; B = ^{; P^ ; T = ^ Byte");
  });

  it('takes stray control characters for blanks, and stops at Ctrl-Z', () => {
    assert.equal(code('\ufeffbegin\0 x \f\x1a{ y'), 'begin x');
    assert.equal(code(`x${'\0'.repeat(100)}`), 'x');
  });
});

describe('the end of a module', () => {
  it('ignores the text after the final end., and fades it', () => {
    const text = "{$IFNDEF A} begin end {c} . {$ELSE} x {$ENDIF} {$I gone} it's { junk";
    assert.equal(code(text), 'begin end .');
    assert.equal(run(text).inactive.at(-1)?.start, text.indexOf("it's"));
    assert.equal(
      code('unit U; interface implementation end.\nprocedure Old; begin end; end.'),
      'unit U; interface implementation end.',
    );
  });

  it('reads on after a member named End, and after a routine that ends with a dot by mistake', () => {
    assert.equal(code('begin Range.End.Free; &end.Free end.'), 'begin Range.End.Free; &end.Free end.');
    const text = 'unit U; interface implementation procedure A; begin end. procedure B; begin end; end.';
    assert.equal(code(text), text);
  });

  it('stops an interface at the word, as a prefix of the whole text', () => {
    const text = 'unit U; interface {implementation} const &implementation = 1; {$IFNDEF A} {$I a} x {$ENDIF} end.';
    const includes = { 'a.inc': 'Implementation y' };
    const part = run(text, { includes, extent: 'interface' });
    assert.deepEqual([part.extent, part.problems], ['interface', []]);
    assert.match(part.text, /= 1; +Implementation$/);
    assert(run(text, { includes }).text.startsWith(part.text));
    assert.equal(run('begin end.', { extent: 'interface' }).extent, 'whole');
  });
});

describe('include files', () => {
  it('splices a file anywhere, without joining words', () => {
    assert.equal(code('a{$I b.inc}c(*$INCLUDE b.inc *)d', { includes: { 'b.inc': 'b' } }), 'a b c b d');
  });

  it('finds quoted names, missing extensions, the file’s own name and {$INCLUDEPATH}', () => {
    const includes = { 'a b.inc': '1', 'c.pp': '2', 'main.inc': '3', 'sub/d.inc': '4 {$I e}', 'sub/e.inc': '5' };
    assert.equal(code("{$I 'a b.inc'}{$I c remark}{$I *.inc}{$INCLUDEPATH x;sub}{$I d}", { includes }), '1 2 3 4 5');
  });

  it('does not take the I/O switch for an include', () => {
    assert.deepEqual(run('{$I+}{$I-,R+}').inclusions, []);
  });

  it('writes build variables as literals', () => {
    assert.equal(
      code('\n{$I %LINENUM%} {$I %file%} {$I %FPCVERSION%} {$I %DATE%}'),
      "2 'main.pas' '3.2.2' 'yyyy/mm/dd'",
    );
  });

  it('lets a file include itself while symbols end the recursion', () => {
    const includes = { 'a.inc': '{$IFNDEF B}{$DEFINE B}{$I a} outer {$ELSE} inner {$ENDIF}' };
    assert.equal(code('{$I a}', { includes }), 'inner outer');
  });

  it('lists the folders of {$UNITPATH}', () => {
    assert.deepEqual(run("{$UNITPATH ../a; 'b c'}").unitPaths, ['../a', 'b c']);
  });
});

describe('macros', () => {
  it('expands whole words in code, while macros are on', () => {
    const text = "{$MACRO ON}{$DEFINE FF := 1 + G}{$DEFINE G:=2} ff 'FF' $FF FFx {$MACRO OFF} FF";
    assert.equal(code(text), "1 + 2 'FF' $FF FFx FF");
    assert.equal(code('{$DEFINE A := 1} A'), 'A');
    assert.equal(code('{$MACRO ON}{$DEFINE A := 1} A', inDelphi), 'A');
  });

  it('obeys directives inside a macro, and does not expand one inside itself', () => {
    assert.equal(code('{$mode delphi}{$MACRO ON}{$DEFINE A := A {$IFDEF X} x {$ELSE} y {$ENDIF}} A'), 'A y');
  });

  it('lets a macro comment out the rest of its line', () => {
    assert.equal(code("{$MACRO ON}{$DEFINE Log := // }{$DEFINE Outer := a Log b} Log('{');\n x Outer(1)\n y"), 'x a y');
  });

  it('takes values from the project, in code and in conditions', () => {
    const setup = { defines: ['Size:=4'], directives: ['MACRO ON'] };
    assert.equal(code('{$IF Size = 4} Size {$ENDIF} FPC_VERSION', setup), '4 3');
  });
});

describe('the comments of a file', () => {
  const file = new SourceFile('/a.pas', "{$IFDEF A} '{' // one\n(* two *) {$ENDIF} { { three } }");

  it('lists them with their kind and text, in inactive text too', () => {
    const listed = commentsOf(file, true).map((comment) => `${comment.kind}:${commentText(file, comment)}`);
    assert.deepEqual(listed, [
      'directive:$IFDEF A',
      'line: one',
      'block: two ',
      'directive:$ENDIF',
      'block: { three } ',
    ]);
    assert.equal(commentsOf(file, false).at(-1)?.end, file.text.length - 2);
  });

  it('finds the one that a cursor is inside', () => {
    const kindAt = (offset: number) => commentAt(file, true, offset)?.kind;
    const lineEnd = file.text.indexOf('\n');
    assert.deepEqual([0, 1, 10, lineEnd, lineEnd + 1].map(kindAt), [
      undefined,
      'directive',
      undefined,
      'line',
      undefined,
    ]);
  });
});
