// Puts one generated program before both the real fpc and our analysis.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createFixture, fpc322 } from '../support/fixture';

export async function judge(lines: readonly string[]) {
  const { analysis, root, path } = await createFixture({ 'main.pas': lines.join('\n') }, { ...fpc322, sdk: 'auto' });
  const unit = analysis.unitFor(path);
  assert.ok(unit);
  assert.deepEqual(unit.syntax.problems, []);
  const file = analysis.workspace.files.read(path);
  const output = spawnSync('fpc', ['-Se100000', '-ve', path], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  }).stdout;
  assert.doesNotMatch(output, /Fatal: (?!There were|Compilation aborted|Internal error)/);
  return {
    unit,
    /** Lines count from 0. */
    lineOf: (span: { start: number; end: number }) => file?.positionAt(unit.source.map.toFile(span).start).line ?? -1,
    refusedLines: new Set(
      [...output.matchAll(/^main\.pas\((\d+),\d+\) (?:Error|Fatal: Internal)/gm)].map(([, line]) => Number(line) - 1),
    ),
    run: () => spawnSync(join(root, 'main'), { encoding: 'utf8' }).stdout?.trim().split('\n') ?? assert.fail(output),
  };
}
