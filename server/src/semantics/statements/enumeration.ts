// What `for..in` takes from a collection.
import { signatureOfFound } from '../declarations/signatures';
import { typeOfSymbol } from '../declarations/symbol-types';
import { elementTypeOfBrackets } from '../expressions/inference';
import { findOperators } from '../expressions/operator-overloads';
import { chooseOverload, fittingCandidates } from '../expressions/overloads';
import type { Operand } from '../model/operand';
import { unmodelledType, type Type } from '../model/types';
import { findMembers } from '../names/members';
import type { Scope } from '../names/scope';
import { substitute } from '../types/generics';
import { isOpaque, isOrdinal } from '../types/predicates';

function currentOf(scope: Scope, enumerator: Type): Type {
  const [current] = findMembers(scope, enumerator, 'current').found;
  return current ? substitute(typeOfSymbol(current.symbol), current.substitution) : unmodelledType;
}

/** Undefined where the collection cannot be enumerated. */
export function elementTypeOfCollection(scope: Scope, collection: Operand): Type | undefined {
  const { type } = collection;
  const { primitives } = scope;
  if (isOpaque(type) || type.kind === 'variant') return unmodelledType;
  const operators = fittingCandidates(scope, findOperators(scope, 'enumerator', [type]), [collection]);
  const [operator] = chooseOverload(scope, operators, [collection]).viable;
  if (operator) return currentOf(scope, operator.signature.result);
  const { found, gap } = findMembers(scope, type.kind === 'classReference' ? type.target() : type, 'getenumerator');
  if (found[0]) return currentOf(scope, signatureOfFound(found[0]).result);
  switch (type.kind) {
    case 'array':
      return type.element();
    case 'set':
      return type.element;
    case 'brackets':
      return elementTypeOfBrackets(scope, type.elements);
    case 'string':
      return type.form === 'wide' || type.form === 'unicode' ? primitives.wideChar : primitives.ansiChar;
    default:
      if (isOrdinal(type) && (collection.mode === 'type' || type.kind === 'char')) return type;
      return gap === 'none' ? undefined : unmodelledType;
  }
}
