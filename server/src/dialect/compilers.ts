import type { Compiler } from './dialect';

/** Delphi's `CompilerVersion` by product, to compare with `Compiler.version`. */
export const delphi = {
  d6: 14,
  d7: 15,
  d2005: 17,
  d2006: 18,
  d2007: 18.5,
  d2009: 20,
  d2010: 21,
  xe: 22,
  xe2: 23,
  xe3: 24,
  xe4: 25,
  xe5: 26,
  xe6: 27,
  xe7: 28,
  xe8: 29,
  d10: 30,
  d10_1: 31,
  d10_2: 32,
  d10_3: 33,
  d10_4: 34,
  d11: 35,
  d12: 36,
  d13: 37,
} as const;

/** Free Pascal's `FPC_FULLVERSION` by release, to compare with `Compiler.version`. */
export const fpc = { v3_2_2: 30202, trunk: 30301 } as const;

function delphiCompiler(key: string, version: number): Compiler {
  const name = key.replace(/^d/, '').replace('_', '.');
  return { id: `delphi-${name}`, family: 'delphi', version, label: `Delphi ${name.toUpperCase()}` };
}

/** Oldest first within each family. */
export const compilers: readonly Compiler[] = [
  ...Object.entries(delphi).map(([key, version]) => delphiCompiler(key, version)),
  { id: 'fpc-3.2.2', family: 'fpc', version: fpc.v3_2_2, label: 'Free Pascal 3.2.2' },
  { id: 'fpc-trunk', family: 'fpc', version: fpc.trunk, label: 'Free Pascal trunk' },
];

export function findCompiler(id: string): Compiler | undefined {
  const key = id.toLowerCase();
  return compilers.find((compiler) => compiler.id === key);
}

/** Whether the compiler is Delphi of at least this `CompilerVersion`. */
export function isDelphiSince(compiler: Compiler, version: number): boolean {
  return compiler.family === 'delphi' && compiler.version >= version;
}

export function isFpcTrunk(compiler: Compiler): boolean {
  return compiler.family === 'fpc' && compiler.version >= fpc.trunk;
}

export function delphiWithVersion(version: number | undefined): Compiler | undefined {
  return compilers.find((compiler) => compiler.family === 'delphi' && compiler.version === version);
}

/** Free Pascal's version as it is written: `3.2.2`. */
export function fpcVersionText({ version }: Compiler): string {
  return [Math.floor(version / 10000), Math.floor(version / 100) % 100, version % 100].join('.');
}
