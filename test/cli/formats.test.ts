import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { excerptOf } from '../../server/src/cli/formats/excerpt';
import { folderWith, statements, unit } from './bin';

const { error, warning, hint } = statements;

/** By the schema of SARIF 2.1.0 that Microsoft's validator ships. */
function sarifFaultsIn(log: unknown) {
  const file = join(require.resolve('@microsoft/sarif-multitool-ts'), '../../assets/sarif-2.1.0.schema.json');
  const ajv = addFormats(new Ajv({ strict: false }));
  return ajv.validate(JSON.parse(readFileSync(file, 'utf8')), log) ? undefined : ajv.errorsText();
}

describe('report formats', () => {
  const file = 'a, 100% é/Own.pas';
  const folder = folderWith({ [file]: unit('Own', error, warning, hint) });

  it('text shows the line, an underline, related places and a summary', () => {
    const { stdout } = folder.check();
    assert.match(
      stdout,
      /Own.pas:8:6: warning: .* \[not-precedence\]\n {4}8 \| {3}if not N = 0 then Inc\(N\);\n {6}\| {6}\^{9}\n {2}\S.*Own.pas:5:19: `N` is/,
    );
    assert.match(stdout, /\nChecked 1 file \(11 lines\): 1 error, 1 warning, \d+ hints?\.\n$/);
  });

  it('text counts many hints by rule, and lists them on request', () => {
    const many = folderWith({ 'Own.pas': unit('Own', warning, ...Array(30).fill(hint)) });
    const { stdout } = many.check();
    assert.match(stdout, /\[not-precedence\].*--min-severity hint.*\n +30 {2}mixed-and-or\n/s);
    assert.doesNotMatch(stdout, /: hint: /);
    assert.equal(many.check('--min-severity', 'hint').stdout.match(/\[mixed-and-or\]/g)?.length, 30);
  });

  it('the underline allows for tabs, wide characters and very long lines', () => {
    const underline = (line: string) => {
      const column = line.indexOf('Here') + 1;
      return excerptOf(line, { path: '', line: 1, column, endLine: 1, endColumn: column + 4 });
    };
    assert.deepEqual(underline('\t{日本} Here\x1b'), { code: '    {日本} Here\ufffd', indent: 11, width: 4 });
    assert.equal(underline('{한글 ﾊﾝ ︵} Here').indent, 13);
    const { code, indent } = underline(`${'a'.repeat(5000)}Here${'b'.repeat(5000)}`);
    assert.deepEqual([code.length, code.indexOf('Here')], [166, indent]);
  });

  it('JSON counts lines and columns from 1', () => {
    const { message, related, ...place } = folder
      .json()
      .report.diagnostics.find(({ line }: { line: number }) => line === 8);
    assert.deepEqual(place, {
      file,
      line: 8,
      column: 6,
      endLine: 8,
      endColumn: 15,
      severity: 'warning',
      rule: 'not-precedence',
    });
    assert.match(message, /binds tighter/);
    assert.deepEqual([related[0].file, related[0].line], [file, 5]);
  });

  it('GitHub annotations escape what would end a property or the command', () => {
    const [, properties, message] = /^::warning (.*?)::(.*)$/m.exec(folder.check('--format', 'github').stdout) ?? [];
    assert.equal(properties, 'file=a%2C 100%25 é/Own.pas,line=8,endLine=8,col=6,endColumn=15,title=not-precedence');
    assert.match(message, /^a, 100%25 é\/Own.pas:8:6: `not` binds.*%0A.*`N` is declared here\.$/);
  });

  it('SARIF follows its schema, and leads back to the file and the rule', () => {
    const { status, stdout } = folder.check('--format', 'sarif', '--output', 'out/report.sarif');
    assert.equal(status, 1);
    assert.match(stdout, /^Checked 1 file .*\n$/);
    const log = JSON.parse(folder.textOf('out/report.sarif'));
    assert.equal(sarifFaultsIn(log), undefined);
    assert.match(sarifFaultsIn({ ...log, runs: [{}] }) ?? '', /tool/);

    const [{ results, tool, originalUriBaseIds }] = log.runs;
    const result = results.find(({ level }: { level: string }) => level === 'warning');
    const { artifactLocation, region } = result.locations[0].physicalLocation;
    const url = new URL(artifactLocation.uri, originalUriBaseIds[artifactLocation.uriBaseId].uri);
    assert.equal(fileURLToPath(url), join(folder.root, file));
    assert.deepEqual(region, { startLine: 8, startColumn: 6, endLine: 8, endColumn: 15 });
    assert.equal(tool.driver.rules[result.ruleIndex].id, 'not-precedence');
  });

  for (const [name, rule] of [
    ['pascal-lens.json', 'invalid-configuration'],
    ['App.dproj', 'invalid-project'],
  ]) {
    it(`SARIF follows its schema for a damaged ${name}`, () => {
      const log = JSON.parse(folderWith({ [name]: '<Project>' }).check('--format', 'sarif', name).stdout);
      assert.equal(sarifFaultsIn(log), undefined);
      const [{ results, tool }] = log.runs;
      assert.equal(tool.driver.rules[results[0].ruleIndex].id, rule);
    });
  }
});
