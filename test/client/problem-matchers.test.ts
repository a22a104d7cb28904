import assert from 'node:assert/strict';
import { contributes } from '../../package.json';

function read(matcherName: string, line: string) {
  const found = contributes.problemMatchers.find(({ name }) => name === matcherName)?.pattern;
  const pattern =
    typeof found === 'string' ? contributes.problemPatterns.find(({ name }) => `$${name}` === found) : found;
  assert.ok(pattern);
  const groups = new RegExp(pattern.regexp).exec(line);
  const fields = ['file', 'line', 'column', 'severity', 'code', 'message'] as const;
  return groups && fields.map((field) => groups[pattern[field]] ?? '').join('|');
}

describe('problem matchers', () => {
  it("read fpc's messages, and skip its summary", () => {
    assert.equal(
      read('fpc', '/a (1)/b.pas(3,5) Error: Identifier not found "X"'),
      '/a (1)/b.pas|3|5|Error||Identifier not found "X"',
    );
    assert.equal(read('fpc', 'b.pas(9) Fatal: Unexpected end of file'), 'b.pas|9||Fatal||Unexpected end of file');
    assert.equal(read('fpc', 'b.pas(5) Fatal: There were 1 errors compiling module, stopping'), null);
    assert.equal(read('fpc', 'Fatal: Compilation aborted'), null);
  });

  it("read lazbuild's message numbers", () => {
    assert.equal(
      read('lazbuild', '/a/b.pas(4,3) Note: (5025) Local variable "I" not used'),
      '/a/b.pas|4|3|Note|5025|Local variable "I" not used',
    );
  });

  it("read Delphi's messages through MSBuild, without the project's name", () => {
    const delphi = (line: string) => read('delphi-msbuild', line);
    assert.equal(
      delphi("Main.pas(30): error E2003: Undeclared identifier: 'X' [C:\\a\\App.dproj]"),
      "Main.pas|30||error|E2003|Undeclared identifier: 'X'",
    );
    assert.equal(
      delphi("C:\\Program Files (x86)\\A.pas(7): Hint warning H2164: Variable 'I' is unused"),
      "C:\\Program Files (x86)\\A.pas|7||Hint|H2164|Variable 'I' is unused",
    );
    assert.equal(delphi('  1>A.pas(2,4): warning W1036: Maybe not set'), 'A.pas|2|4|warning|W1036|Maybe not set');
  });
});
