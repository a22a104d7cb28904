import type { Call } from '../../syntax/tree';
import type { ConstantValue } from '../model/constant';
import { erroneousOperand, unresolvedOperand, type Operand } from '../model/operand';
import type { Type } from '../model/types';
import type { Scope } from '../names/scope';
import { isCastable } from '../types/casts';
import { isOrdinal, isUntypedPointer, wrapTo } from '../types/predicates';
import { evaluateLoosely } from './calls';
import { evaluate } from './evaluate';
import { likelyTypeOf, settle } from './settle';

function castValue(value: ConstantValue | undefined, to: Type): ConstantValue | undefined {
  if (typeof value === 'bigint') {
    if (isOrdinal(to)) return wrapTo(to, value);
    return to.kind === 'string' && value >= 0n && value < 128n ? String.fromCharCode(Number(value)) : undefined;
  }
  if (typeof value === 'number') return to.kind === 'float' ? value : undefined;
  return (typeof value === 'string' ? to.kind === 'string' : to.kind === 'set') ? value : undefined;
}

export function evaluateCast(scope: Scope, node: Call, to: Type): Operand {
  const [argument] = node.arguments;
  if (!argument || node.arguments.length > 1) {
    evaluateLoosely(scope, node.arguments);
    if (to.kind === 'unknown' || (to.kind === 'file' && to.form === 'text')) return unresolvedOperand;
    const counts = { fewest: 1, most: 1, given: node.arguments.length };
    scope.report({
      kind: 'argumentCount',
      node,
      name: to.name ?? 'a cast',
      symbol: to.symbol,
      signature: undefined,
      ...counts,
    });
    return erroneousOperand;
  }
  const unsettled = evaluate(scope, argument);
  // A cast takes a procedural value as it is, and so a routine's name that could not be a call.
  const isProcedural = likelyTypeOf(scope, unsettled).kind === 'procedural';
  const wanted =
    to.kind === 'procedural' || isUntypedPointer(to) ? to : isProcedural ? unresolvedOperand.type : undefined;
  const from = settle(scope, argument, unsettled, wanted);
  if (!isCastable(scope, from, to) && !from.addressOf?.symbol) scope.report({ kind: 'invalidCast', node, from, to });
  const mode = from.mode === 'type' ? 'value' : from.mode;
  return { mode, type: to, value: castValue(from.value, to), isConstant: from.isConstant, isReadOnly: from.isReadOnly };
}
