import assert from 'node:assert/strict';
import { regionsOf } from '../../server/src/semantics/regions';
import { judge } from './judge';
import { allTypes, declarations, values, variables } from './sample-types';

const pairs = <First, Second>(firsts: First[], seconds: Second[], write: (first: First, second: Second) => string) =>
  firsts.flatMap((first) => seconds.map((second) => write(first, second)));

const statementsByKind = {
  assignments: pairs(allTypes, values, (type, value) => `v${type} := ${value};`),
  'var arguments': pairs(allTypes, allTypes, (type, other) => `Change${type}(v${other});`),
  casts: pairs(allTypes, values, (type, value) => `v${type} := ${type}(${value});`),
  ...Object.fromEntries(
    ['=', '<', '+', '-', '*', 'and', 'in'].map((operator) => [
      `operands of ${operator}`,
      pairs(values, values, (left, right) => `Take(SizeOf(${left} ${operator} ${right}));`),
    ]),
  ),
};

/** The share of fpc's refusals that we may let pass. Refusing what it accepts is never allowed. */
const toleratedMisses = (kind: string) => (kind === 'casts' ? 0.1 : 0.03);

describe('every pair of types, against fpc', function () {
  this.timeout(600_000);
  for (const mode of ['objfpc', 'delphi']) {
    for (const [kind, statements] of Object.entries(statementsByKind)) {
      it(`${kind} in mode ${mode}`, async () => {
        const head = [`program main; {$mode ${mode}}{$H+}`, ...declarations.split('\n'), variables];
        const changers = allTypes.map((type) => `procedure Change${type}(var X: ${type}); begin end;`);
        const routines = statements.map((statement, index) => `procedure Try${index}; begin ${statement} end;`);
        const lines = [...head, ...changers, 'procedure Take(N: SizeInt); begin end;', ...routines, 'begin end.'];
        const { unit, lineOf, refusedLines } = await judge(lines);
        const ours = new Set(
          [...regionsOf(unit)].flatMap(({ facts }) =>
            [...facts.problems, ...facts.conversions.filter((each) => !each.isCompatible)].map(({ node }) =>
              lineOf(node),
            ),
          ),
        );
        const textOf = (line: number) => lines[line].replace(/.*begin (Take\(SizeOf\()?|(\)\))?; end;/g, '');
        const missed = [...refusedLines].filter((line) => !ours.has(line)).map(textOf);
        assert.deepEqual([...ours].filter((line) => !refusedLines.has(line)).map(textOf), []);
        assert.ok(
          missed.length < refusedLines.size * toleratedMisses(kind),
          `${missed.length} of ${refusedLines.size} missed`,
        );
      });
    }
  }
});
