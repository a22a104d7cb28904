// The type that an operation on two integers is computed in.
import type { BinaryOperator } from '../../syntax/tree';
import { ordinalValueOf, type Operand } from '../model/operand';
import type { IntegerType } from '../model/types';
import type { Scope } from '../names/scope';
import { holds, isSigned } from './predicates';

export interface IntegerOperand extends Operand {
  readonly type: IntegerType;
}

export function isIntegerOperand(operand: Operand): operand is IntegerOperand {
  return operand.type.kind === 'integer';
}

function isNeverNegative(operand: IntegerOperand): boolean {
  const value = ordinalValueOf(operand);
  return value === undefined ? !isSigned(operand.type) : value >= 0n;
}

function isUnsignedOfSize({ type }: IntegerOperand, size: number): boolean {
  return type.size === size && type.high >= 1n << BigInt(size * 8 - 1);
}

/** What one operand alone is widened to: by a shift, and in Delphi by a sign. */
export function promoteOne(scope: Scope, operand: IntegerOperand): IntegerType {
  const size = Math.max(4, operand.type.size);
  return scope.primitives.integer(size, !isUnsignedOfSize(operand, size));
}

export function promote(
  scope: Scope,
  operator: BinaryOperator,
  left: IntegerOperand,
  right: IntegerOperand,
): IntegerType {
  const { primitives, traits } = scope;
  if (operator === 'shl' || operator === 'shr') return promoteOne(scope, left);
  const areUnsigned = isNeverNegative(left) && isNeverNegative(right);
  if (isUnsignedOfSize(left, 8) || isUnsignedOfSize(right, 8)) {
    const hasInt64 = [left, right].some((each) => each.type.size === 8 && !isNeverNegative(each));
    return (traits.isFpc ? hasInt64 : !areUnsigned) ? primitives.int64 : primitives.uint64;
  }
  if (left.type.size === 8 || right.type.size === 8) return primitives.int64;
  if (operator === 'and' || operator === 'or' || operator === 'xor') return commonType(scope, left, right);
  if (traits.arithmeticSize === 8) {
    const areDeclaredUnsigned = !isSigned(left.type) && !isSigned(right.type);
    return areDeclaredUnsigned && operator !== '-' ? primitives.uint64 : primitives.int64;
  }
  if (!isUnsignedOfSize(left, 4) && !isUnsignedOfSize(right, 4)) return primitives.int32;
  return areUnsigned && !(traits.isFpc && operator === '-') ? primitives.uint32 : primitives.int64;
}

/** The smallest type that holds both operands. A constant takes the other operand's type where it fits. */
function commonType({ primitives }: Scope, left: IntegerOperand, right: IntegerOperand): IntegerType {
  const fits = (constant: IntegerOperand, { type }: IntegerOperand): boolean => {
    const value = ordinalValueOf(constant);
    return value !== undefined && holds(type, value);
  };
  const [first, second] = fits(right, left)
    ? [left.type, left.type]
    : fits(left, right)
      ? [right.type, right.type]
      : [left.type, right.type];
  return primitives.integerHolding(
    first.low < second.low ? first.low : second.low,
    first.high > second.high ? first.high : second.high,
  );
}
