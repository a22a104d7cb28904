import { heldValueOf } from '../../semantics/flow/held-values';
import type { Type } from '../../semantics/model/types';
import { libraryRoutineOf } from '../../semantics/ranges/shapes';
import type { Expression } from '../../syntax/tree';
import type { RuleContext } from '../rule';

/** The type in `TypeInfo(T)`, through casts and a variable that holds it. */
export function describedTypeOf(context: RuleContext, written: Expression): Type | undefined {
  const node = heldValueOf(context.region, written);
  const argument =
    node.kind === 'call' && libraryRoutineOf(context.facts, node) === 'typeinfo' ? node.arguments[0] : undefined;
  return argument && context.typeOf(argument);
}
