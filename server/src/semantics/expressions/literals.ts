import type { Brackets, IfExpression, IntegerLiteral, RealLiteral, StringLiteral } from '../../syntax/tree';
import { largestSetElement } from '../model/constant';
import { constantOperand, ordinalValueOf, valueOperand, type Operand } from '../model/operand';
import { unmodelledType } from '../model/types';
import type { Scope } from '../names/scope';
import { rankBuiltInConversion } from '../types/assignability';
import { convert } from './convert';
import { evaluate, evaluateValue } from './evaluate';
import { inferredTypeOf } from './inference';
import { likelyTypeOf, settle } from './settle';

export function integerConstant(scope: Scope, value: bigint): Operand {
  return constantOperand(scope.primitives.integerHolding(value), value);
}

export function evaluateInteger(scope: Scope, { value, radix }: IntegerLiteral): Operand {
  const { int64, uint64, extended } = scope.primitives;
  if (value > uint64.high) return constantOperand(extended, Number(value));
  // Free Pascal reads sixteen hexadecimal digits as a signed number.
  return integerConstant(
    scope,
    radix !== 10 && value > int64.high && scope.traits.isFpc ? BigInt.asIntN(64, value) : value,
  );
}

export function evaluateReal({ primitives, traits }: Scope, { value }: RealLiteral): Operand {
  return constantOperand(traits.isFpc && Math.fround(value) === value ? primitives.single : primitives.extended, value);
}

export function evaluateString(scope: Scope, node: StringLiteral): Operand {
  const { primitives } = scope;
  const switches = scope.switchesAt(node);
  const code = node.value.charCodeAt(0);
  if (node.value.length !== 1) return constantOperand(primitives.string(switches), node.value);
  const isWritten = scope.unit.source.text.charAt(node.start) === "'";
  // Such a character is one byte or several, depending on how the file is encoded and read.
  if (code > 127 && isWritten && !scope.traits.isUnicode) return constantOperand(unmodelledType, undefined);
  return constantOperand(code > 255 ? primitives.wideChar : primitives.char(switches), BigInt(code));
}

export function evaluateBrackets(scope: Scope, node: Brackets): Operand {
  const elements: Operand[] = [];
  let mask: bigint | undefined = 0n;
  let hasRanges = false;
  for (const each of node.elements) {
    const operand = evaluate(scope, each);
    const ends =
      each.kind === 'range' ? [each.low, each.high].flatMap((end) => scope.facts.operands.get(end) ?? []) : undefined;
    // A routine in a list is settled when the type of the list is known.
    const isRoutine = likelyTypeOf(scope, operand).kind === 'procedural';
    const parts = ends ?? [isRoutine ? operand : settle(scope, each, operand)];
    hasRanges ||= ends !== undefined;
    elements.push(...parts);
    mask = mask === undefined ? mask : withRange(mask, ordinalValueOf(parts[0]), ordinalValueOf(parts.at(-1)));
  }
  const isConstant = elements.every((element) => element.isConstant === true || element.type.kind === 'unknown');
  return {
    mode: 'value',
    type: { kind: 'brackets', elements, hasRanges },
    isConstant,
    value: mask === undefined ? mask : { mask },
  };
}

function withRange(mask: bigint, low: bigint | undefined, high: bigint | undefined): bigint | undefined {
  if (low === undefined || high === undefined || low < 0n || high > largestSetElement) return undefined;
  return low > high ? mask : mask | (((1n << (high - low + 1n)) - 1n) << low);
}

export function evaluateIfExpression(scope: Scope, node: IfExpression): Operand {
  convert(scope, node.condition, scope.primitives.boolean, 'condition');
  const branches = [evaluateValue(scope, node.whenTrue), evaluateValue(scope, node.whenFalse)];
  const types = branches.filter(({ type }) => type.kind !== 'nil').map((branch) => inferredTypeOf(scope, branch));
  const costOf = (type: Operand['type']): number =>
    branches.reduce((sum, branch) => sum + (rankBuiltInConversion(scope, branch, type)?.level ?? Infinity), 0);
  const [best] = types.filter((type) => costOf(type) < Infinity).sort((one, other) => costOf(one) - costOf(other));
  return valueOperand(best && !types.some(({ kind }) => kind === 'unknown') ? best : unmodelledType);
}
