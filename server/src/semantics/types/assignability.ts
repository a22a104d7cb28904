// Whether a value converts to a type without a cast, and how well.
import { hasConversionOperator } from '../expressions/operator-overloads';
import { ordinalValueOf, valueOperand, type Operand } from '../model/operand';
import type { ArrayType, FloatType, IntegerType, SetType, StringType, Type } from '../model/types';
import type { Scope } from '../names/scope';
import { hostOf, isEquivalent, isIdentical, underlying } from './identity';
import { holds,
  isCharArray,
  isCharPointer,
  isDynamicArray,
  isInterface,
  isOpaque,
  isOrdinal,
  isSigned,
  isStringLike, isUntypedPointer } from './predicates';
import { rankToProcedural } from './procedural-compatibility';
import {
  closeRank,
  directRank,
  distantRank,
  equalRank,
  exactRank,
  lastResortRank,
  levels,
  lossyRank,
  operatorRank,
  rank,
  remoteRank,
  worseRank,
  type Rank,
} from './rank';
import { rankToClassReference, rankToPointer, rankToStructure } from './reference-compatibility';

/** Undefined where it does not convert. */
export function rankConversion(scope: Scope, from: Operand, to: Type): Rank | undefined {
  return (
    rankBuiltInConversion(scope, from, to) ?? (hasConversionOperator(scope, from, to, ':=') ? operatorRank : undefined)
  );
}

export function isAssignable(scope: Scope, from: Operand, to: Type): boolean {
  return rankConversion(scope, from, to) !== undefined;
}

/** Without user-defined operators. */
export function rankBuiltInConversion(scope: Scope, from: Operand, to: Type): Rank | undefined {
  const source = from.type;
  if (source.kind === 'unknown' || to.kind === 'unknown') return equalRank;
  if (from.mode === 'type') return rankTypeAsValue(scope, source, to);
  if (isIdentical(source, to)) return exactRank;
  if (source.kind === 'void') return undefined;
  if (to.kind === 'untyped') return lastResortRank;
  if (source.kind === 'typeParameter' || to.kind === 'typeParameter') return rankTypeParameter(scope, from, to);
  if (isEquivalent(scope.traits, source, to)) return equalRank;
  if (source.kind === 'variant') return rankFromVariant(to);
  switch (to.kind) {
    case 'integer':
      return source.kind === 'integer' ? rankIntegers(scope, from, source, to) : undefined;
    case 'boolean':
      return source.kind === 'boolean' ? rank(levels.direct, Math.abs(source.size - to.size)) : undefined;
    case 'char':
      if (source.kind !== 'char') return undefined;
      return source.size === to.size ? equalRank : source.size < to.size || from.isConstant ? directRank : distantRank;
    case 'enum':
      return source.kind === 'enum' && isIdentical(hostOf(source), hostOf(to)) ? directRank : undefined;
    case 'float':
      return rankToFloat(scope, from, to);
    case 'string':
      return rankToString(scope, from, to);
    case 'set':
      return rankToSet(scope, source, to);
    case 'array':
      return rankToArray(scope, from, to);
    case 'variant':
      return convertsToVariant(source) ? lastResortRank : undefined;
    case 'file':
      return source.kind === 'file' &&
        source.form !== 'text' &&
        (to.form === 'untyped' || to.element?.kind === 'untyped')
        ? directRank
        : undefined;
    case 'pointer':
      return rankToPointer(scope, from, to);
    case 'classReference':
      return rankToClassReference(scope, source, to);
    case 'structure':
      return rankToStructure(scope, from, to);
    case 'procedural':
      return rankToProcedural(scope, from, to);
    default:
      return undefined;
  }
}

/** The name of a class is a class reference, and the name of an interface is its GUID. */
function rankTypeAsValue(scope: Scope, type: Type, to: Type): Rank | undefined {
  if (isInterface(type)) {
    const isGuid = underlying(to) === scope.unit.program.systemType('tguid');
    return isGuid
      ? directRank
      : to.kind === 'string' && scope.traits.isFpc
        ? lossyRank
        : to.kind === 'untyped'
          ? lastResortRank
          : undefined;
  }
  const isClassName = type.kind === 'typeParameter' || (type.kind === 'structure' && type.form === 'class');
  return isClassName
    ? rankBuiltInConversion(scope, valueOperand({ kind: 'classReference', target: () => type }), to)
    : undefined;
}

function rankTypeParameter(scope: Scope, from: Operand, to: Type): Rank | undefined {
  const source = from.type;
  if (scope.traits.genericsAreTemplates) return remoteRank;
  if (source.kind !== 'typeParameter') {
    return to.kind === 'typeParameter' && (to.keywords.length > 0 || to.constraints().length > 0)
      ? remoteRank
      : undefined;
  }
  // A body may name its type parameters anew, and a descendant passes its own on.
  if (to.kind === 'typeParameter' && to.name?.toLowerCase() === source.name?.toLowerCase()) return equalRank;
  const root = source.keywords.includes('interface') ? 'iinterface' : 'tobject';
  const bounds = [
    ...source.constraints(),
    ...(source.keywords.some((word) => word !== 'record') ? [scope.unit.program.systemType(root)] : []),
  ];
  const fits = (bound: Type): boolean =>
    bound.kind === 'typeParameter' ? true : isAssignable(scope, valueOperand(bound), to);
  return bounds.some(fits) ? closeRank : undefined;
}

function rankIntegers(scope: Scope, from: Operand, source: IntegerType, to: IntegerType): Rank {
  const value = scope.traits.isFpc ? undefined : ordinalValueOf(from);
  const [low, high] = value === undefined ? [source.low, source.high] : [value, value];
  const gap = Math.abs(Number(low - to.low)) + Math.abs(Number(to.high - high));
  if (!holds(to, low, high)) return rank(levels.lossy, scope.traits.isFpc ? 0 : Math.log2(gap));
  return rank(levels.equal, gap * (isSigned(source) === isSigned(to) ? 1 : 1 + 2 ** -40));
}

const precisions: Readonly<Record<FloatType['form'], number>> = {
  single: 1,
  real48: 2,
  double: 3,
  extended: 4,
  comp: 5,
  currency: 6,
};

function rankToFloat(scope: Scope, from: Operand, to: FloatType): Rank | undefined {
  const source = from.type;
  if (source.kind === 'integer') {
    if (scope.traits.isFpc)
      return to.form === 'single' ? rank(levels.lossy, 1) : rank(levels.distant, precisions[to.form]);
    return rank(levels.distant, to.form === 'comp' || to.form === 'currency' ? 9 : 4 - precisions[to.form]);
  }
  if (source.kind !== 'float') return undefined;
  const steps = precisions[to.form] - precisions[source.form];
  const isFixed = to.form === 'currency' || to.form === 'comp';
  return rank(isFixed ? levels.direct : levels.equal, steps < 0 ? -steps * 16 : steps);
}

function isWide(type: StringType): boolean {
  return type.form === 'wide' || type.form === 'unicode';
}

function rankToString(scope: Scope, from: Operand, to: StringType): Rank | undefined {
  const source = from.type;
  if (!isStringLike(source)) return undefined;
  const inner = source.kind === 'pointer' ? source.target() : source.kind === 'array' ? source.element() : source;
  const isWideSource = inner.kind === 'string' ? isWide(inner) : inner.kind === 'char' && inner.size > 1;
  const preference = (to.form === 'short' ? 4 : to.form === 'wide' ? 2 : 0) + (to.codePage === undefined ? 0 : 1);
  if (source.kind === 'string' && source.form === to.form) return rank(levels.equal, to.form === 'short' ? 1 : 0);
  if (isWideSource === isWide(to))
    return rank(source.kind === 'string' || scope.traits.isFpc ? levels.direct : levels.close, preference + 1);
  return rank(isWideSource && !from.isConstant ? levels.distant : levels.lossy, preference);
}

function rankToSet(scope: Scope, source: Type, to: SetType): Rank | undefined {
  if (source.kind === 'set')
    return rankBuiltInConversion(scope, valueOperand(source.element), to.element) && directRank;
  if (source.kind !== 'brackets') return undefined;
  const fits = source.elements.every(
    (element) =>
      (isOpaque(element.type) || isOrdinal(element.type)) && rankBuiltInConversion(scope, element, to.element),
  );
  return fits ? directRank : undefined;
}

function rankElements(scope: Scope, elements: readonly Operand[], to: ArrayType, best: Rank): Rank | undefined {
  let worst = exactRank;
  for (const element of elements) {
    const each = element.group ? equalRank : rankConversion(scope, element, to.element());
    if (!each) return undefined;
    worst = worseRank(worst, each);
  }
  return rank(worseRank(best, worst).level, best.distance + worst.level + Math.log2(1 + worst.distance) / 100);
}

function rankToArray(scope: Scope, from: Operand, to: ArrayType): Rank | undefined {
  const source = from.type;
  const { traits } = scope;
  if (source.kind === 'brackets') {
    if (to.isOfConst) return rank(levels.close, 9);
    if (to.form === 'open') return rankElements(scope, source.elements, to, rank(levels.direct, 1));
    if (to.form === 'dynamic')
      return traits.hasDynamicArrayLiterals ? rankElements(scope, source.elements, to, closeRank) : undefined;
    return traits.isFpc && to.element().kind !== 'char'
      ? rankElements(scope, source.elements, to, distantRank)
      : undefined;
  }
  if (to.form === 'dynamic')
    return source.kind === 'nil' ? directRank : isUntypedPointer(source) ? distantRank : undefined;
  if (to.form === 'open') {
    if (source.kind === 'array' && isEquivalent(traits, source.element(), to.element())) {
      return rank(levels.direct, isIdentical(source.element(), to.element()) ? 0 : 0.5);
    }
    // One value passes for an array of one.
    if (!to.isOfConst && (traits.isFpc || from.mode === 'variable') && isEquivalent(traits, source, to.element()))
      return lossyRank;
    if (source.kind === 'nil') return lastResortRank;
  }
  if (!isCharArray(to)) return undefined;
  if (traits.isFpc)
    return source.kind === 'string' || source.kind === 'char' || isCharPointer(source) || isCharArray(source)
      ? distantRank
      : undefined;
  return (from.isConstant && isStringLike(source)) || (to.form === 'open' && source.kind === 'string')
    ? distantRank
    : undefined;
}

function convertsToVariant(type: Type): boolean {
  if (type.kind === 'brackets' || type.kind === 'nil') return true;
  return (
    isOrdinal(type) ||
    type.kind === 'float' ||
    isStringLike(type) ||
    isInterface(type) ||
    isDynamicArray(type) ||
    type.kind === 'variant'
  );
}

function rankFromVariant(to: Type): Rank | undefined {
  if (to.kind === 'variant') return directRank;
  if (!convertsToVariant(to) || to.kind === 'pointer' || (to.kind === 'array' && to.form !== 'dynamic'))
    return undefined;
  return rank(levels.lastResort, to.kind === 'float' ? 1 : to.kind === 'integer' ? 2 : to.kind === 'string' ? 4 : 3);
}
