import type { Specialization } from '../../syntax/tree';
import { resolveType } from '../declarations/type-resolver';
import { unresolvedOperand, type Operand } from '../model/operand';
import type { Scope } from '../names/scope';
import { evaluate } from './evaluate';
import { evaluateInherited, evaluateMember } from './member-access';
import { evaluateName } from './names';

/** `Name<Arguments>` in an expression: a generic type, or a generic routine. */
export function evaluateSpecialization(scope: Scope, { target, typeArguments }: Specialization): Operand {
  const types = typeArguments.map((argument) => resolveType(scope, argument));
  if (target.kind === 'identifier') return evaluateName(scope, target, 'callee', types);
  if (target.kind === 'member') return evaluateMember(scope, target, 'callee', types);
  if (target.kind === 'inherited') return evaluateInherited(scope, target, types);
  evaluate(scope, target);
  return unresolvedOperand;
}
