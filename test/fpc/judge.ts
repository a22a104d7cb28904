// Puts one generated program before both the real fpc and our analysis.
import assert from 'node:assert/strict';
import type { Span } from '../../server/src/text/span';
import { createFixture, fpc322 } from '../support/fixture';
import { fpc } from '../support/fpc';

/** Lines count from 0. `printed` is what the program writes, if it is to `run` and compiles. */
export async function judge(lines: readonly string[], { run = false } = {}) {
  const source = lines.join('\n');
  const { analysis, path } = await createFixture({ 'main.pas': source }, { ...fpc322, sdk: 'auto' });
  const unit = analysis.unitFor(path);
  assert.ok(unit);
  assert.deepEqual(unit.syntax.problems, []);
  const file = analysis.workspace.files.read(path);
  const { errors, stoppedEarly, output } = fpc(source, { run });
  assert.ok(!stoppedEarly, errors.at(-1)?.text);
  return {
    analysis,
    unit,
    lineOf: (span: Span) => file?.positionAt(unit.source.map.toFile(span).start).line ?? -1,
    refusedLines: new Set(errors.filter(({ text }) => !text.startsWith('There were')).map(({ line }) => line - 1)),
    printed: output.split('\n'),
  };
}
