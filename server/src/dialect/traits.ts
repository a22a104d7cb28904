// The questions on which the compilers and modes disagree, each answered once.
import { delphi, isFpcTrunk } from './compilers';
import type { Compiler, Mode, Target } from './dialect';
import { modeSwitchesOf } from './modes';
import { extendedSizeOf } from './targets';

export interface Traits {
  readonly isFpc: boolean;
  /** Delphi, or a Free Pascal mode that imitates it. */
  readonly isDelphiLike: boolean;
  /** The width in bytes that `+`, `-` and `*` on small integers are computed in. */
  readonly arithmeticSize: 4 | 8;
  /** Two `array of Integer` types written apart are compatible. */
  readonly dynamicArraysMatchByElement: boolean;
  /** Two static arrays with the same bounds and element are compatible. */
  readonly staticArraysMatchByShape: boolean;
  readonly hasDynamicArrayLiterals: boolean;
  /** A `var` parameter takes its very type, not a distinct copy of it. */
  readonly varParametersNeedIdentity: boolean;
  /** A `var` parameter of an ordinal type takes any ordinal of its size. */
  readonly varOrdinalsMatchBySize: boolean;
  /** A routine's name alone is a procedural value, and a procedural variable's name alone calls it. */
  readonly hasImplicitProcedurals: boolean;
  /** Inside a function, its name with no parentheses reads the result instead of calling it. */
  readonly functionNameIsResult: boolean;
  /** Routines may share a name with no `overload` directive. */
  readonly overloadsImplicitly: boolean;
  /** `P.Field` and `P[0]` stand for `P^.Field` and `P^[0]`. */
  readonly dereferencesImplicitly: boolean;
  /** An untyped pointer converts to a class, an interface or a procedural type with no cast. */
  readonly pointersConvertToReferences: boolean;
  /** A generic is checked only when specialised, so anything may be done with a type parameter. */
  readonly genericsAreTemplates: boolean;
  /** `string` and `Char` are UTF-16 whatever the switches say. */
  readonly isUnicode: boolean;
  /** `Double(N)` converts an integer. Elsewhere it is refused, or in Free Pascal rereads the bytes. */
  readonly castsIntegersToReals: boolean;
  /** `Single(D)` converts a real of another size. */
  readonly castsBetweenReals: boolean;
  /** A procedural type takes only routines of its own calling convention. */
  readonly comparesCallingConventions: boolean;
  /** A string of four characters is an integer too, as the codes of the classic Mac OS are. */
  readonly hasCharacterCodes: boolean;
  /** WideString is the system's own type on Windows alone. */
  readonly wideStringIsUnicodeString: boolean;
  readonly extendedSize: 8 | 10 | 16;
}

export function traitsOf(
  compiler: Compiler,
  target: Target,
  mode: Mode,
  modeSwitches = modeSwitchesOf(compiler, mode),
): Traits {
  const isFpc = compiler.family === 'fpc';
  const isDelphiLike = !isFpc || mode === 'delphi' || mode === 'delphiunicode';
  const isBorlandLike = isDelphiLike || mode === 'tp';
  return {
    isFpc,
    isDelphiLike,
    arithmeticSize: isFpc ? target.pointerSize : 4,
    dynamicArraysMatchByElement: isFpc,
    staticArraysMatchByShape: !isBorlandLike,
    hasDynamicArrayLiterals: isFpc || compiler.version >= delphi.xe7,
    varParametersNeedIdentity: !isFpc,
    varOrdinalsMatchBySize: mode === 'tp',
    hasImplicitProcedurals: modeSwitches.has('classicprocvars') || modeSwitches.has('macprocvars'),
    functionNameIsResult: isFpc && (mode === 'fpc' || mode === 'objfpc'),
    overloadsImplicitly: !isBorlandLike,
    dereferencesImplicitly: modeSwitches.has('autoderef'),
    pointersConvertToReferences: isDelphiLike,
    genericsAreTemplates: isFpc,
    isUnicode: !isFpc && compiler.version >= delphi.d2009,
    castsIntegersToReals: isFpc ? !isBorlandLike || isFpcTrunk(compiler) : compiler.version >= delphi.d10_2,
    castsBetweenReals: !isFpc || !isDelphiLike || isFpcTrunk(compiler),
    comparesCallingConventions: !isFpc && target.system === 'windows' && target.pointerSize === 4,
    hasCharacterCodes: mode === 'macpas',
    wideStringIsUnicodeString: target.system !== 'windows',
    extendedSize: extendedSizeOf(compiler, target),
  };
}
