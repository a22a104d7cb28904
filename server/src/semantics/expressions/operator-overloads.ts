// User-defined operators: a record's own, and Free Pascal's global ones.
import type { Binary, Unary } from '../../syntax/tree';
import { signatureOfFound } from '../declarations/signatures';
import { unresolvedOperand, valueOperand, type Found, type Operand } from '../model/operand';
import { ownerOf } from '../model/symbols';
import type { Type } from '../model/types';
import { memberSourcesOf } from '../names/members';
import { operatorKey } from '../names/operator-names';
import type { Scope } from '../names/scope';
import { rankBuiltInConversion } from '../types/assignability';
import { substitutionOf } from '../types/generics';
import { isEquivalent } from '../types/identity';
import { isOpaque, isRecordLike } from '../types/predicates';
import { chooseOverload } from './overloads';

/** Every operator of this name that the operands' types or the scope declare. */
export function findOperators(scope: Scope, name: string, types: readonly Type[]): Found[] {
  const key = operatorKey(name);
  const found: Found[] = [];
  for (const type of new Set(types)) {
    if (type.kind !== 'structure') continue;
    for (const structure of memberSourcesOf(scope, type).structures) {
      for (const symbol of structure.scope.entries.get(key) ?? [])
        found.push({ symbol, substitution: substitutionOf(structure), depth: 0 });
    }
  }
  if (!scope.traits.isFpc) return found;
  for (let each: Scope | undefined = scope; each; each = each.parent) {
    if (each.kind !== 'members') for (const symbol of each.entries.get(key) ?? []) found.push({ symbol, depth: 0 });
  }
  return [...found, ...scope.imports.find(key)];
}

/** Whether an operator for these types may be declared where we cannot see it. */
function mayHaveUnseenOperator(scope: Scope, types: readonly Type[], isConversion: boolean): boolean {
  if (types.some((type) => isRecordLike(type) && type.isPartial)) return true;
  if (!scope.traits.isFpc || (isConversion && !types.some((type) => isRecordLike(type) || type.kind === 'variant')))
    return false;
  return (
    types.some((type) => type.written?.unit !== scope.unit) &&
    scope.imports.entries.some(({ unit }) => !unit) &&
    types.some((type) => isRecordLike(type) || !isConversion) &&
    types.some((type) => type.written !== undefined)
  );
}

export function callOperator(scope: Scope, node: Binary | Unary, operands: readonly Operand[]): Operand | undefined {
  const types = operands.map(({ type }) => type);
  const choose = (name: string): ReturnType<typeof chooseOverload>['viable'] => {
    const all = findOperators(scope, name, types);
    // Free Pascal's System declares each operator for two variants, which plain values do not reach by conversion.
    const isForVariants = (found: Found): boolean =>
      signatureOfFound(found).parameters.every(({ type }) => type.kind === 'variant');
    return chooseOverload(
      scope,
      all.filter((found) => !isForVariants(found)),
      operands,
    ).viable;
  };
  const name = node.operator === 'not in' ? 'in' : node.operator;
  const [chosen] = choose(name);
  const [candidate] = chosen || name !== '<>' ? [chosen] : choose('=');
  if (candidate?.found.symbol.kind === 'routine') {
    const nodes = node.kind === 'binary' ? [node.left, node.right] : [node.operand];
    const { signature } = candidate;
    scope.facts.calls.set(node, {
      symbol: candidate.found.symbol,
      signature,
      arguments: nodes,
      receiver: undefined,
      isGuess: false,
    });
    return valueOperand(signature.result);
  }
  // A record that converts implicitly may be used as what it converts to.
  const converts = types.some(
    (type) =>
      isRecordLike(type) &&
      findOperators(scope, ':=', [type]).some(
        (found) =>
          signatureOfFound(found).parameters[0]?.type.kind === 'structure' &&
          isEquivalent(scope.traits, signatureOfFound(found).parameters[0]?.type ?? type, type),
      ),
  );
  const isPowerOfNumbers = name === '**' && scope.imports.isOpen;
  return converts || isPowerOfNumbers || mayHaveUnseenOperator(scope, types, false) ? unresolvedOperand : undefined;
}

/** Whether an `Implicit` (`:=`) or an `Explicit` operator converts the value to the type. */
export function hasConversionOperator(scope: Scope, from: Operand, to: Type, name: ':=' | 'explicit'): boolean {
  const types = [from.type, to];
  if (from.type.kind === 'void') return false;
  const converts = (found: Found): boolean => {
    const { parameters, result } = signatureOfFound(found);
    const [parameter] = parameters;
    if (!parameter || (parameter.type.kind === 'variant' && from.type.kind !== 'variant' && !ownerOf(found.symbol))) return false;
    const isResultRight =
      isOpaque(result) ||
      isEquivalent(scope.traits, result, to) ||
      (result.kind !== 'variant' &&
        isRecordLike(from.type) &&
        rankBuiltInConversion(scope, valueOperand(result), to) !== undefined);
    return isResultRight && rankBuiltInConversion(scope, from, parameter.type) !== undefined;
  };
  return findOperators(scope, name, types).some(converts) || mayHaveUnseenOperator(scope, types, true);
}
