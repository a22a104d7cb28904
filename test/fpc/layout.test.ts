import assert from 'node:assert/strict';
import { typeOfSymbol } from '../../server/src/semantics/declarations/symbol-types';
import { layoutOfStructure, sizeOf } from '../../server/src/semantics/types/layout';
import { seededRandom, type Random } from '../support/random';
import { judge } from './judge';
import { allTypes, declarations } from './sample-types';

const directives = [
  '',
  '',
  '{$PACKRECORDS 1}',
  '{$PACKRECORDS 2}',
  '{$PACKRECORDS 4}',
  '{$PACKRECORDS 8}',
  '{$PACKRECORDS C}',
  '{$PACKRECORDS DEFAULT}',
  '{$PACKENUM 1}',
  '{$PACKENUM 2}',
  '{$PACKENUM 4}',
  '{$PACKSET 1}',
  '{$PACKSET 2}',
  '{$PACKSET 4}',
  '{$PACKSET DEFAULT}',
];

function generateType(random: Random, index: number, known: string[]) {
  const fields: string[] = [];
  const list = () =>
    Array.from({ length: 1 + random.below(3) }, () => {
      fields.push(`F${index}x${fields.length}`);
      return `${fields.at(-1)}: ${random.pick(known)};`;
    }).join(' ');
  const low = random.below(60);
  const unmanaged = known.filter((name) =>
    /^(Byte|Word|Int64|Extended|Double|LongInt|TName|TTiny|Pointer)$/.test(name),
  );
  const variant = () => {
    fields.push(`F${index}x${fields.length}`);
    return `(${fields.at(-1)}: ${random.pick(unmanaged)})`;
  };
  const forms = [
    () => `record ${list()} end`,
    () => `record ${list()} ${list()} end`,
    () => `packed record ${list()} end`,
    () => `record ${list()} case Byte of 0: ${variant()}; 1: ${variant()}; end`,
    () => `object ${list()} end`,
    () => `class ${list()} end`,
    () => `array[1..${1 + random.below(3)}] of ${random.pick(known)}`,
    () => `set of ${low * random.below(2)}..${low + random.below(random.pick([8, 30, 190]))}`,
    () => `(A${index}, B${index} = ${random.pick([1, 200, 300, 70000])})`,
    () => `${-random.pick([0, 1, 200])}..${random.pick([100, 200, 40000, 3e9])}`,
    () => `string[${1 + random.below(9)}]`,
  ];
  return { name: `T${index}`, text: `${random.pick(directives)} T${index} = ${random.pick(forms)()};`, fields };
}

describe('sizes and offsets, against fpc', () => {
  for (const [seed, mode] of ['objfpc', 'delphi', 'objfpc', 'delphi'].entries()) {
    it(`agree for 300 generated types in mode ${mode}, seed ${seed}`, async () => {
      const random = seededRandom(seed + 1);
      // In mode delphi, `@` of a procedural field reads it.
      const known = allTypes.filter((name) => mode !== 'delphi' || !/TPlain|TEvent/.test(name));
      const types = Array.from({ length: 300 }, (_, index) => {
        const type = generateType(random, index, known);
        if (random.below(4) === 0) known.push(type.name);
        return type;
      });
      const offsetOf = (name: string, text: string, field: string) =>
        `PtrUInt(@${text.includes('= class') ? `${name}(nil)` : `P${name}(nil)^`}.${field})`;
      const { unit, printed } = await judge(
        [
          `program main; {$mode ${mode}}{$H+}`,
          declarations,
          ...types.map(({ name, text }) => `${text} P${name} = ^${name};`),
          'begin',
          ...types.map(
            ({ name, text, fields }) =>
              `WriteLn(${[`SizeOf(${name})`, ...fields.map((field) => offsetOf(name, text, field))].join(", ' ', ")});`,
          ),
          'end.',
        ],
        { run: true },
      );
      assert.equal(printed.length, types.length);
      const wrong = types.flatMap(({ name, text }, index) => {
        const symbol = unit.implementation.scope.entries.get(name.toLowerCase())?.[0];
        assert.ok(symbol);
        const type = typeOfSymbol(symbol);
        const fields = type.kind === 'structure' ? (layoutOfStructure(unit.program, type)?.fields ?? []) : [];
        const ours = [sizeOf(unit.program, type), ...fields.map(({ offset }) => offset)].join(' ');
        const switches = type.written && unit.source.switchesAt(type.written.node.start);
        return ours === printed[index]
          ? []
          : `${text} (align ${switches?.recordAlignment}, set ${switches?.setPacking}) is ${printed[index]}, not ${ours}`;
      });
      assert.deepEqual(wrong, []);
    });
  }
});
