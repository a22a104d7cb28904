// The syntax that only some compilers, versions and modes have.
import { delphi, delphiWithVersion, isFpcTrunk } from './compilers';
import type { Compiler, Mode, Switches } from './dialect';
import { modeSwitchesOf } from './modes';

/** What Free Pascal needs for a feature. With no key, it always has it. */
interface FpcNeeds {
  readonly trunk?: true;
  readonly modeSwitch?: string;
  readonly modes?: readonly Mode[];
  /** Other modes, in which only the trunk has it. */
  readonly trunkModes?: readonly Mode[];
  readonly switch?: { readonly name: 'cOperators' | 'gotoAllowed'; readonly directive: string };
}

interface Feature {
  /** Starts a sentence, in the singular. */
  readonly label: string;
  /** The first `CompilerVersion` that has it. Absent where Delphi has none. */
  readonly delphi?: number;
  /** Absent where Free Pascal has none. */
  readonly fpc?: FpcNeeds;
  /** What to write in its place. */
  readonly instead?: string;
}

const always: FpcNeeds = {};
const delphiModes: readonly Mode[] = ['delphi', 'delphiunicode'];
const ownModes: readonly Mode[] = ['objfpc', 'fpc'];
const unitModes: readonly Mode[] = [...ownModes, ...delphiModes, 'tp', 'macpas'];
const otherThanDelphiModes: readonly Mode[] = [...ownModes, 'tp', 'macpas', 'iso', 'extendedpascal'];
const objectPascal: FpcNeeds = { modeSwitch: 'class' };
const advancedRecords: FpcNeeds = { modeSwitch: 'advancedrecords' };

const table = {
  unit: { label: 'A unit', delphi: delphi.d6, fpc: { modes: unitModes } },
  classType: { label: 'A class', delphi: delphi.d6, fpc: objectPascal },
  interfaceType: { label: 'An interface type', delphi: delphi.d6, fpc: objectPascal },
  outParameter: { label: 'An `out` parameter', delphi: delphi.d6, fpc: { modeSwitch: 'out' } },
  defaultParameter: { label: 'A default value', delphi: delphi.d6, fpc: { modeSwitch: 'defaultparameters' } },
  label: { label: 'A label', delphi: delphi.d6, fpc: { switch: { name: 'gotoAllowed', directive: '{$GOTO ON}' } } },

  forIn: { label: 'A `for..in` loop', delphi: delphi.d2005, fpc: always },
  inlineRoutine: { label: '`inline`', delphi: delphi.d2005, fpc: always },
  classHelper: { label: 'A class helper', delphi: delphi.d2005, fpc: objectPascal },
  strictVisibility: { label: '`strict` visibility', delphi: delphi.d2005, fpc: always },
  nestedDeclaration: { label: 'A type or a constant inside a class', delphi: delphi.d2005, fpc: always },
  classModifier: { label: 'A `sealed` or `abstract` class', delphi: delphi.d2005, fpc: always },
  classVariable: { label: '`class var`', delphi: delphi.d2006, fpc: always },
  advancedRecord: { label: 'A record with more than fields', delphi: delphi.d2006, fpc: advancedRecords },
  recordHelper: { label: 'A record helper', delphi: delphi.d2006, fpc: advancedRecords },
  generic: { label: 'A generic', delphi: delphi.d2009, fpc: always },
  anonymousRoutine: {
    label: 'An anonymous routine',
    delphi: delphi.d2009,
    fpc: { trunk: true, modeSwitch: 'anonymousfunctions' },
  },
  routineReference: {
    label: '`reference to`',
    delphi: delphi.d2009,
    fpc: { trunk: true, modeSwitch: 'functionreferences' },
  },
  exitValue: { label: '`Exit` with a value', delphi: delphi.d2009, fpc: always, instead: 'Set `Result` first.' },
  deprecationMessage: { label: 'A message after `deprecated`', delphi: delphi.d2009, fpc: always },
  attribute: { label: 'An attribute', delphi: delphi.d2010, fpc: { trunk: true, modeSwitch: 'prefixedattributes' } },
  classConstructor: { label: 'A class constructor or destructor', delphi: delphi.d2010, fpc: always },
  simpleTypeHelper: { label: 'A helper for a simple type', delphi: delphi.xe3, fpc: always },
  inlineDeclaration: {
    label: 'A declaration among statements',
    delphi: delphi.d10_3,
    instead: 'Declare it before `begin`.',
  },
  managedRecord: { label: 'An operator that manages a record', delphi: delphi.d10_4, fpc: always },
  binaryLiteral: {
    label: 'A binary number',
    delphi: delphi.d11,
    fpc: { modes: ownModes, trunkModes: delphiModes },
  },
  digitSeparator: {
    label: '`_` in a number',
    delphi: delphi.d11,
    fpc: { trunk: true, modeSwitch: 'underscoreisseparator' },
  },
  multilineString: { label: 'A multi-line string', delphi: delphi.d12, fpc: { trunk: true } },
  ifExpression: { label: 'An `if` expression', delphi: delphi.d13, fpc: { trunk: true } },
  negatedOperator: { label: '`is not` or `not in`', delphi: delphi.d13, fpc: { trunk: true } },
  noReturn: { label: '`noreturn`', delphi: delphi.d13, fpc: always },
  newConstraint: { label: 'An `interface` or `unmanaged` constraint', delphi: delphi.d13 },

  bareGeneric: {
    label: 'A generic with no `generic` before it',
    delphi: delphi.d2009,
    fpc: { modes: delphiModes },
  },
  bareSpecialization: {
    label: 'A specialisation with no `specialize` before it',
    delphi: delphi.d2009,
    fpc: { modes: delphiModes },
  },
  genericKeyword: { label: 'The word `generic`', fpc: { modes: otherThanDelphiModes } },
  specializeKeyword: { label: 'The word `specialize`', fpc: { modes: otherThanDelphiModes } },
  genericRoutine: { label: 'A generic routine outside a type', fpc: always, instead: 'Make it a class method.' },
  constantTypeParameter: { label: 'A constant as a generic parameter', fpc: { trunk: true } },
  typeHelper: { label: '`type helper`', fpc: { modeSwitch: 'typehelpers' } },
  compoundAssignment: {
    label: 'An assignment such as `+=`',
    fpc: { switch: { name: 'cOperators', directive: '{$COPERATORS ON}' } },
  },
  powerOperator: { label: '`**`', fpc: always, instead: 'Call `Power`.' },
  symmetricDifference: { label: '`><`', fpc: always },
  shiftSymbol: { label: '`<<` or `>>`', fpc: always, instead: 'Write `shl` or `shr`.' },
  // Delphi passes over the `&`, and reads the digits as decimal.
  octalLiteral: { label: 'An octal number', delphi: delphi.d6, fpc: { modes: [...ownModes, ...delphiModes] } },
  constantReference: { label: '`constref`', fpc: always, instead: 'Write `const [Ref]`.' },
  globalOperator: { label: 'An operator outside a record', fpc: { modes: ownModes } },
  operatorSymbol: { label: 'An operator named by its symbol', fpc: always },
  globalProperty: { label: 'A property outside a type', fpc: { modes: ownModes } },
  bitPacking: { label: '`bitpacked`', fpc: always },
  nestedProcedural: { label: 'A procedural type for nested routines', fpc: { modeSwitch: 'nestedprocvars' } },
  enumAssignment: { label: '`:=` in an enumeration', fpc: { modes: ownModes }, instead: 'Write `=`.' },
  initializedLocal: {
    label: 'An initial value of a local variable',
    fpc: { modes: [...ownModes, ...delphiModes, 'macpas', 'iso', 'extendedpascal'] },
    instead: 'Assign it after `begin`.',
  },
} as const satisfies Record<string, Feature>;

export type FeatureName = keyof typeof table;

const features: Readonly<Record<FeatureName, Feature>> = table;

function delphiLack({ delphi: since }: Feature, compiler: Compiler): string | undefined {
  if (since === undefined) return 'is Free Pascal syntax, which Delphi lacks';
  if (compiler.version >= since) return undefined;
  return `needs ${delphiWithVersion(since)?.label ?? 'a later Delphi'} or later, and this is ${compiler.label}`;
}

function fpcLack({ fpc: needs }: Feature, compiler: Compiler, switches: Switches): string | undefined {
  if (!needs) return `is Delphi syntax, which Free Pascal lacks`;
  const { trunk, modeSwitch, modes, trunkModes = [] } = needs;
  if (trunk && !isFpcTrunk(compiler)) return `needs Free Pascal's trunk, and this is ${compiler.label}`;
  if (modeSwitch && !switches.modeSwitches.has(modeSwitch)) {
    const isInObjFpc = switches.mode === 'fpc' && modeSwitchesOf(compiler, 'objfpc').has(modeSwitch);
    return `needs ${isInObjFpc ? '`{$MODE OBJFPC}` or ' : ''}\`{$MODESWITCH ${modeSwitch.toUpperCase()}}\``;
  }
  if (needs.switch && !switches[needs.switch.name]) return `needs \`${needs.switch.directive}\``;
  if (!modes || modes.includes(switches.mode)) return undefined;
  if (isFpcTrunk(compiler) && trunkModes.includes(switches.mode)) return undefined;
  return `needs \`{$MODE ${modes[0]?.toUpperCase() ?? ''}}\`, and this is mode \`${switches.mode}\``;
}

/** Why the compiler refuses the feature here, in a sentence or two. Undefined where it has it. */
export function lackOf(name: FeatureName, compiler: Compiler, switches: Switches): string | undefined {
  const feature = features[name];
  const lack = compiler.family === 'delphi' ? delphiLack(feature, compiler) : fpcLack(feature, compiler, switches);
  return lack && `${feature.label} ${lack}.${feature.instead ? ` ${feature.instead}` : ''}`;
}
