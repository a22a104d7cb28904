import assert from 'node:assert/strict';
import { regionsOf } from '../../server/src/semantics/regions';
import { seededRandom } from '../support/random';
import { judge } from './judge';
import { allTypes, declarations, literals, numberTypes, otherTypes, textTypes, variables } from './sample-types';

const integerTypes = numberTypes.slice(0, 8);
const sums = ['+', '-', '*', 'div', 'and', 'or', 'shl', '/'].flatMap((operator) =>
  integerTypes.flatMap((left) =>
    [...integerTypes.map((right) => `v${right}`), '3'].map((right) => `v${left} ${operator} ${right}`),
  ),
);

const families = {
  numbers: { types: numberTypes, values: [...numberTypes.map((type) => `v${type}`), ...literals.slice(0, 6)] },
  'computed numbers': { types: [...integerTypes, 'Single', 'Double', 'Extended'], values: sums },
  text: { types: textTypes, values: [...textTypes.map((type) => `v${type}`), "'a'", "'text'", 'nil', 'vPointer'] },
  'all kinds': {
    types: allTypes,
    values: [
      ...otherTypes.filter((type) => type !== 'Variant').map((type) => `v${type}`),
      'vLongInt',
      'vAnsiString',
      ...literals,
    ],
  },
};

function generate(seed: number, { types, values }: (typeof families)['numbers']) {
  const random = seededRandom(seed);
  return Array.from({ length: 1000 }, (_, index) => {
    const width = random.below(4) === 0 ? 2 : 1;
    const lists = Array.from({ length: 2 + random.below(3) }, () =>
      Array.from({ length: width }, () => random.pick(types)),
    );
    const headingOf = (list: string[]) => list.map((type, place) => `P${place}: ${type}`).join('; ');
    // To fpc these are one heading written twice.
    const keyOf = (list: string[]) =>
      headingOf(list)
        .replaceAll('WideString', 'UnicodeString')
        .replaceAll('TMetres', 'LongInt')
        .replaceAll('TDigit', 'ShortInt')
        .replaceAll('TLetter', 'Char');
    const headings = [...new Map(lists.map((list) => [keyOf(list), headingOf(list)])).values()];
    return {
      overloads: headings.map(
        (heading) => `procedure R${index}(${heading}); overload; begin WriteLn('${heading}') end;`,
      ),
      call: `R${index}(${Array.from({ length: width }, () => random.pick(values)).join(', ')});`,
    };
  });
}

function programOf(mode: string, trials: ReturnType<typeof generate>) {
  const head = [`program main; {$mode ${mode}}{$H+} uses Math, Variants;`, ...declarations.split('\n'), variables];
  const setUp = `SetExceptionMask([exInvalidOp..exPrecision]); vVariant := 1; ${integerTypes.map((type) => `v${type} := 1;`).join(' ')}`;
  const routines = trials.map(
    ({ overloads, call }, index) => `${overloads.join(' ')} procedure Try${index}; begin ${call} end;`,
  );
  const calls = trials.map((_, index) => `try Try${index} except WriteLn('raised') end;`);
  return { first: head.length, lines: [...head, ...routines, 'begin', setUp, ...calls, 'end.'] };
}

describe('the choice among overloads, against fpc', function () {
  this.timeout(300_000);
  for (const [seed, mode] of ['objfpc', 'delphi'].entries()) {
    for (const [name, family] of Object.entries(families)) {
      it(`agrees for ${name} in mode ${mode}`, async () => {
        let trials = generate(seed + 1, family);
        let { first, lines } = programOf(mode, trials);
        let verdict = await judge(lines, { run: true });
        while (verdict.refusedLines.size > 0) {
          const { refusedLines } = verdict;
          trials = trials.filter((_, index) => !refusedLines.has(first + index));
          ({ first, lines } = programOf(mode, trials));
          verdict = await judge(lines, { run: true });
        }
        const { unit, lineOf, printed } = verdict;
        const ours = new Map<number, string>();
        for (const { facts } of regionsOf(unit)) {
          assert.deepEqual(
            facts.problems.map(({ node }) => lines[lineOf(node)]),
            [],
          );
          for (const [node, { symbol }] of facts.calls) {
            if (symbol?.kind !== 'routine' || !/^R\d+$/.test(symbol.identifier.name)) continue;
            ours.set(
              lineOf(node) - first,
              /\((.*?)\)/.exec(unit.source.text.slice(symbol.heading.start, symbol.heading.end))?.[1] ?? '',
            );
          }
        }
        const wrong = trials.flatMap(({ call, overloads }, index) =>
          printed[index] === 'raised' || printed[index] === ours.get(index)
            ? []
            : `${call} takes (${printed[index]}), not (${ours.get(index)}) of ${overloads.map((each) => /\((.*?)\)/.exec(each)?.[1]).join(' / ')}`,
        );
        assert.ok(trials.length > 100, `fpc accepted only ${trials.length} calls`);
        assert.deepEqual(wrong, []);
      });
    }
  }
});
