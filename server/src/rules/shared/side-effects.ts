import type { ResolvedCall } from '../../semantics/model/facts';
import { isSelfContained, writtenArgumentsOf } from '../../semantics/ranges/effects';
import type { Expression } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import type { RuleContext } from '../rule';

/** The core library's functions that act on something other than their arguments. */
const actingRoutines =
  /^(random|ioresult|file(read|write|seek|open|create|set)|(delete|rename)file|(create|remove|setcurrent)dir|forcedirectories)/;

function mayAct(call: ResolvedCall): boolean {
  if (call.symbol?.kind === 'property') return false;
  return (
    !isSelfContained(call) ||
    writtenArgumentsOf(call).length > 0 ||
    actingRoutines.test(call.symbol?.identifier.key ?? '')
  );
}

/** The first call in the expression that may do more than give a value. Reading a property is taken to do no more. */
export function findActingCall({ facts }: RuleContext, root: Expression): Expression | undefined {
  let found: Expression | undefined;
  walk(root, (node) => {
    if (found || node.kind === 'anonymousRoutine') return false;
    if (node.kind !== 'call' && node.kind !== 'identifier' && node.kind !== 'member' && node.kind !== 'inherited')
      return true;
    const call = facts.calls.get(node);
    if (call && mayAct(call)) found = node;
    return true;
  });
  return found;
}
