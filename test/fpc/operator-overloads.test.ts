import assert from 'node:assert/strict';
import { finish } from '../../server/src/features/steps';
import { diagnoseInSteps } from '../../server/src/rules/diagnostics';
import { judge } from './judge';

const head = [
  '{$MODE OBJFPC}',
  'type TColor = (Red, Blue); TColors = set of TColor; TPair = record X: Byte; end;',
  'TNumbers = array of Word; TLetters = array[0..3] of Char;',
];
const types = `LongInt Double Currency Boolean Char WideChar TColor TColors ShortString UnicodeString PChar TLetters
  Pointer TObject IUnknown TNumbers TPair`.split(/\s+/);
const binary = '+ - * / ** div and shl = < >< in'.split(' ');

describe('operator declarations, before fpc', () => {
  it('are reported where fpc refuses them, and nowhere else', async function () {
    this.timeout(300_000);
    const pairs = types.flatMap((left) => types.map((right) => [left, right]));
    const lines = [
      ...head,
      ...['-', 'not'].flatMap((name) => types.map((type) => `operator ${name} (A: ${type}): TPair; begin end;`)),
      ...binary.flatMap((name) =>
        pairs.map(([left, right]) => `operator ${name} (A: ${left}; B: ${right}): Boolean; begin end;`),
      ),
      'begin end.',
    ];
    const { unit, lineOf, refusedLines } = await judge(lines);
    const errors = finish(diagnoseInSteps(unit)).filter(({ severity }) => severity === 'error');
    const reported = new Set(errors.map(lineOf));
    assert.ok(refusedLines.size > 100);
    assert.deepEqual(
      lines.filter((_, line) => reported.has(line) !== refusedLines.has(line)),
      [],
    );
  });
});
