// The values in an `{$IF}` expression, and its operators.
import type { ConditionValue } from './preprocessed';

/** A value that we cannot tell. */
export interface Unknown {
  /** `size` is most often tested for being what it is. `undeclared` makes Delphi's whole condition false. */
  readonly unknown: 'value' | 'size' | 'undeclared';
  /** The likelier truth value. */
  readonly guess: boolean;
}

export type Value = ConditionValue | Unknown;

export const unknownValue: Unknown = { unknown: 'value', guess: false };

export function isUnknown(value: Value): value is Unknown {
  return typeof value === 'object';
}

/** Free Pascal takes 0 and 1 for truth values. */
export function truthOf(value: Value): boolean | Unknown {
  if (typeof value === 'boolean' || isUnknown(value)) return value;
  return typeof value === 'bigint' ? value !== 0n : unknownValue;
}

export function likelyTruthOf(value: Value): boolean {
  const truth = truthOf(value);
  return isUnknown(truth) ? truth.guess : truth;
}

export function applyNot(value: Value, isDelphi: boolean): Value {
  if (typeof value === 'bigint' && (isDelphi || value > 1n || value < 0n)) return ~value;
  const truth = truthOf(value);
  return isUnknown(truth) ? { ...truth, guess: !truth.guess } : !truth;
}

export const comparisons = ['=', '<>', '<', '>', '<=', '>='];

export function applyBinary(operator: string, left: Value, right: Value): Value {
  for (const operand of [left, right]) if (isUnknown(operand) && operand.unknown === 'undeclared') return operand;
  if (comparisons.includes(operator)) return compare(operator, left, right);
  if (typeof left === 'bigint' && typeof right === 'bigint' && operator !== '/') {
    return applyToIntegers(operator, left, right);
  }
  if (operator === 'and' || operator === 'or' || operator === 'xor') return applyLogic(operator, left, right);
  if (typeof left === 'string' && typeof right === 'string' && operator === '+') {
    return left.length + right.length > maxStringLength ? unknownValue : left + right;
  }
  if (isNumeric(left) && isNumeric(right)) return applyToReals(operator, Number(left), Number(right));
  return isSize(left) || isSize(right) ? { unknown: 'size', guess: false } : unknownValue;
}

/** Constants that double each other must not fill the memory. */
const maxStringLength = 65_536;

function isNumeric(value: Value): value is bigint | number {
  return typeof value === 'bigint' || typeof value === 'number';
}

function isSize(value: Value): boolean {
  return isUnknown(value) && value.unknown === 'size';
}

function compare(operator: string, left: Value, right: Value): Value {
  if (isUnknown(left) || isUnknown(right)) {
    // An unknown constant is most often a version, and a recent one.
    const order = isSize(left) || isSize(right) ? 0 : isUnknown(left) ? 1 : -1;
    return { unknown: 'value', guess: holds(operator, order) };
  }
  if ((typeof left === 'string') !== (typeof right === 'string')) return unknownValue;
  return holds(operator, left < right ? -1 : left > right ? 1 : 0);
}

function holds(comparison: string, order: number): boolean {
  return comparison.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
}

function applyLogic(operator: 'and' | 'or' | 'xor', left: Value, right: Value): Value {
  const truths = [truthOf(left), truthOf(right)];
  if (operator !== 'xor' && truths.includes(operator === 'or')) return operator === 'or';
  const [first, second] = [likelyTruthOf(left), likelyTruthOf(right)];
  const guess = operator === 'and' ? first && second : operator === 'or' ? first || second : first !== second;
  return truths.some(isUnknown) ? { unknown: 'value', guess } : guess;
}

function applyToIntegers(operator: string, left: bigint, right: bigint): Value {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return BigInt.asIntN(65, left * right);
    case 'div':
      return right === 0n ? unknownValue : left / right;
    case 'mod':
      return right === 0n ? unknownValue : left % right;
    case 'shl':
      return BigInt.asIntN(64, left << (right & 63n));
    case 'shr':
      return BigInt.asUintN(64, left) >> (right & 63n);
    case 'and':
      return left & right;
    case 'or':
      return left | right;
    default:
      return left ^ right;
  }
}

function applyToReals(operator: string, left: number, right: number): Value {
  const results: Partial<Record<string, number>> = {
    '+': left + right,
    '-': left - right,
    '*': left * right,
    '/': left / right,
  };
  return results[operator] ?? unknownValue;
}
