// The result types of the adding and multiplying operators on built-in types.
import type { Binary } from '../../syntax/tree';
import type { Operand } from '../model/operand';
import type { FloatType, Type } from '../model/types';
import type { Scope } from '../names/scope';
import { rankBuiltInConversion } from '../types/assignability';
import { isCharArray, isCharPointer, isDynamicArray, isNumeric, isStringLike, isWideText } from '../types/predicates';
import { isIntegerOperand, promote } from '../types/promotion';
import { areCompatibleSets, isSet } from './comparison';
import { allowsPointerMath } from './indexing';

export function arithmeticTypeOf(scope: Scope, node: Binary, left: Operand, right: Operand): Type | undefined {
  const { operator } = node;
  if (left.mode === 'type' || right.mode === 'type' || operator === '**') return undefined;
  if (isIntegerOperand(left) && isIntegerOperand(right) && operator !== '/') {
    return operator === '><' ? undefined : promote(scope, operator, left, right);
  }
  if (operator === 'and' || operator === 'or' || operator === 'xor') {
    return left.type.kind === 'boolean' && right.type.kind === 'boolean' ? scope.primitives.boolean : undefined;
  }
  if (operator !== '+' && operator !== '-' && operator !== '*' && operator !== '/' && operator !== '><')
    return undefined;
  if (isNumeric(left.type) && isNumeric(right.type))
    return operator === '><' ? undefined : floatTypeOf(scope, left.type, right.type);
  if (operator === '/') return undefined;
  if (areCompatibleSets(scope, left, right)) return setTypeOf(left.type, right.type);
  if (operator === '*' || operator === '><') return undefined;
  return (
    pointerTypeOf(scope, node, left, right) ??
    (operator === '+' ? concatenationTypeOf(scope, node, left, right) : undefined)
  );
}

function floatTypeOf({ primitives, traits }: Scope, left: Type, right: Type): FloatType {
  const floats = [left, right].filter((type) => type.kind === 'float');
  if (floats.some(({ form }) => form === 'currency')) return primitives.currency;
  if (!traits.isFpc || floats.some(({ form }) => form !== 'single' && form !== 'double')) return primitives.extended;
  return floats.length > 0 && floats.every(({ form }) => form === 'single') ? primitives.single : primitives.double;
}

function setTypeOf(left: Type, right: Type): Type {
  if (left.kind !== 'brackets') return left;
  if (right.kind !== 'brackets') return right;
  return {
    kind: 'brackets',
    elements: [...left.elements, ...right.elements],
    hasRanges: left.hasRanges || right.hasRanges,
  };
}

function pointerTypeOf(scope: Scope, node: Binary, left: Operand, right: Operand): Type | undefined {
  const isAddress = ({ type }: Operand): boolean => type.kind === 'pointer' || type.kind === 'nil' || isCharArray(type);
  if (node.operator === '-' && isAddress(left) && isAddress(right)) {
    const lacksMath = ({ type, addressOf }: Operand): boolean =>
      type.kind === 'pointer' && !addressOf && !allowsPointerMath(scope, node, type);
    if (!scope.traits.isFpc && lacksMath(left) && lacksMath(right))
      scope.report({ kind: 'pointerMath', node, pointer: node.left, type: left.type });
    const areUnrelated =
      scope.traits.isFpc &&
      [left, right].every(({ type }) => type.kind === 'pointer') &&
      !rankBuiltInConversion(scope, left, right.type);
    return areUnrelated ? undefined : scope.primitives.sizeInt;
  }
  const isSwapped = node.operator === '+' && isIntegerOperand(left);
  const [pointer, offset] = isSwapped ? [right, left] : [left, right];
  const { type } = pointer;
  if (!isAddress(pointer) || type.kind === 'nil' || !isIntegerOperand(offset)) return undefined;
  if (type.kind === 'array') return { kind: 'pointer', target: type.element, hasMath: true };
  if (type.kind === 'pointer' && !pointer.addressOf && !allowsPointerMath(scope, node, type)) {
    scope.report({ kind: 'pointerMath', node, pointer: isSwapped ? node.right : node.left, type });
  }
  return type;
}

function concatenationTypeOf(scope: Scope, node: Binary, left: Operand, right: Operand): Type | undefined {
  const { primitives } = scope;
  if (isStringLike(left.type) && isStringLike(right.type)) {
    if (isCharPointer(left.type) && isCharPointer(right.type)) return undefined;
    // A constant takes the kind of the string that it is added to.
    const deciding = [left, right].filter((each) => !each.isConstant).map((each) => each.type);
    const strings = deciding.filter((type) => type.kind === 'string');
    if (deciding.some(isWideText))
      return strings.find((type) => type.form === 'wide' && strings.length === 1) ?? primitives.unicodeString;
    const plain =
      deciding.length > 0 && scope.traits.isUnicode ? primitives.ansiString : primitives.string(scope.switchesAt(node));
    return strings.find((type) => type.form === 'ansi') ?? (strings.length > 0 ? primitives.shortString : plain);
  }
  const [array, other] = isDynamicArray(left.type) ? [left, right] : [right, left];
  if (left.type.kind === 'brackets' && right.type.kind === 'brackets')
    return isSet(scope, left) && isSet(scope, right) ? undefined : setTypeOf(left.type, right.type);
  const joinsArrays = scope.traits.isFpc
    ? scope.switchesAt(node).modeSwitches.has('arrayoperators')
    : scope.traits.hasDynamicArrayLiterals;
  return joinsArrays && isDynamicArray(array.type) && rankBuiltInConversion(scope, other, array.type)
    ? array.type
    : undefined;
}
