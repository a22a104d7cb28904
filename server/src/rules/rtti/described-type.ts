import type { Type } from '../../semantics/model/types';
import { libraryRoutineOf, withoutCasts } from '../../semantics/ranges/shapes';
import type { Expression } from '../../syntax/tree';
import type { RuleContext } from '../rule';

/** The type in `TypeInfo(T)`, through any casts around it. */
export function describedTypeOf(context: RuleContext, written: Expression): Type | undefined {
  const node = withoutCasts(context.facts, written);
  const argument =
    node.kind === 'call' && libraryRoutineOf(context.facts, node) === 'typeinfo' ? node.arguments[0] : undefined;
  return argument && context.typeOf(argument);
}
