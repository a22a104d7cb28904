// The words of the language. All are in lower case.
import type { Compiler, Switches } from './dialect';
import { words } from './words';

const standardWords = words(`and array begin case const div do downto else end file for function goto if in label mod
  nil not of or packed procedure program record repeat set then to type until var while with xor`);

const modularWords = words(`constructor destructor exports implementation inherited interface library object
  resourcestring shl shr string threadvar unit uses`);

const wordsByModeSwitch: Readonly<Record<string, readonly string[]>> = {
  class: words('as class dispinterface is'),
  exceptions: words('except finally raise try'),
  initfinal: words('finalization initialization'),
  properties: ['property'],
  objectivec1: words('objccategory objcclass objcprotocol'),
};

function fpcWords({ mode }: Switches): string[] {
  if (mode === 'iso') return [];
  const extended = words('asm otherwise');
  if (mode === 'extendedpascal') return extended;
  const ownWords =
    mode === 'macpas' ? ['return', 'univ'] : mode === 'fpc' || mode === 'objfpc' ? ['cppclass', 'operator'] : [];
  return [...modularWords, ...extended, ...ownWords, 'bitpacked'];
}

const reservedBySwitches = { delphi: new WeakMap<object, Set<string>>(), fpc: new WeakMap<object, Set<string>>() };

/** The words that cannot be names unless written with `&`. */
export function reservedWords(compiler: Compiler, switches: Switches): ReadonlySet<string> {
  const cache = reservedBySwitches[compiler.family];
  const reserved =
    cache.get(switches) ??
    new Set([
      ...standardWords,
      ...(compiler.family === 'fpc' ? fpcWords(switches) : [...modularWords, 'asm', 'inline']),
      ...[...switches.modeSwitches].flatMap((name) => wordsByModeSwitch[name] ?? []),
    ]);
  cache.set(switches, reserved);
  return reserved;
}

export function isReservedWord(key: string, compiler: Compiler, switches: Switches): boolean {
  return reservedWords(compiler, switches).has(key);
}

const sharedRoutineDirectives = words(`abstract assembler cdecl deprecated dispid dynamic experimental export external
  far final forward inline library local message near noreturn overload override pascal platform register reintroduce
  safecall static stdcall varargs virtual winapi`);

const routineDirectivesByFamily = {
  delphi: [...sharedRoutineDirectives, ...words('delayed dependency unsafe')],
  fpc: [
    ...sharedRoutineDirectives,
    ...words(`alias cblock compilerproc cppdecl enumerator hardfloat interrupt iocheck ms_abi_cdecl ms_abi_default
      mwpascal noinline nostackframe oldfpccall public softfloat syscall sysv_abi_cdecl sysv_abi_default unimplemented
      vectorcall weakexternal`),
  ],
};

/** The words that may follow a routine's heading. */
export function routineDirectives(compiler: Compiler): readonly string[] {
  return routineDirectivesByFamily[compiler.family];
}
