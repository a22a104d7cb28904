// What code does with a name: declares, reads, writes or calls it.
import type { Facts } from '../../semantics/model/facts';
import type { Referent } from '../../semantics/model/symbols';
import type { Expression, Identifier, Node } from '../../syntax/tree';
import type { Role } from './occurrence';

/** The routines of the compiler that change their first argument. */
const changingIntrinsics = new Set(
  'inc dec include exclude setlength setstring new getmem reallocmem delete initialize finalize'.split(' '),
);

/** The whole expression that a name ends, as `A.B<C>` for `B`, and the index of that one's parent. */
function expressionOf(name: Identifier, ancestors: readonly Node[]): { whole: Expression; above: number } {
  let whole: Expression = name;
  for (let above = ancestors.length - 1; ; above--) {
    const parent = ancestors[above];
    if ((parent?.kind === 'member' || parent?.kind === 'inherited') && parent.name === whole) whole = parent;
    else if (parent?.kind === 'specialization' && parent.target === whole) whole = parent;
    else return { whole, above };
  }
}

/** The call that a name makes, with parentheses or without. */
export function callAt(name: Identifier, ancestors: readonly Node[]): Expression {
  const { whole, above } = expressionOf(name, ancestors);
  const parent = ancestors[above];
  return parent?.kind === 'call' && parent.callee === whole ? parent : whole;
}

function isWritten(node: Expression, parent: Node | undefined, facts: Facts): boolean {
  if (parent?.kind === 'assignment') return parent.target === node;
  if (parent?.kind === 'for' || parent?.kind === 'forIn') return parent.counter === node;
  if (parent?.kind !== 'call') return false;
  const position = parent.arguments.indexOf(node);
  const mode = facts.calls.get(parent)?.signature.parameters[position]?.mode;
  if (mode === 'var' || mode === 'out') return true;
  const callee = parent.callee.kind === 'identifier' ? facts.references.get(parent.callee) : undefined;
  if (position < 0 || callee?.kind !== 'routine' || !callee.scope.unit.isIntrinsics) return false;
  const { key } = callee.identifier;
  if (key === 'read' || key === 'readln') return facts.operands.get(node)?.type.kind !== 'file';
  return position === 0 && changingIntrinsics.has(key);
}

export function roleOf(name: Identifier, referent: Referent, ancestors: readonly Node[], facts: Facts): Role {
  if (!facts.references.has(name)) {
    const routine = ancestors.at(-1)?.kind === 'namePart' ? ancestors.at(-3) : undefined;
    return routine?.kind === 'routineDeclaration' && routine.hasBody ? 'body' : 'declaration';
  }
  if (referent.kind === 'routine') {
    const call = callAt(name, ancestors);
    if (call.kind === 'call' || facts.calls.get(call)?.symbol === referent) return 'call';
  } else if (referent.kind !== 'variable' && referent.kind !== 'property') return 'read';
  let { whole, above } = expressionOf(name, ancestors);
  for (let parent = ancestors[above]; parent?.kind === 'index' && parent.target === whole;) {
    // Writing an element changes an array or a string, but not the object or pointer that leads to it.
    const kind = facts.operands.get(whole)?.type.kind;
    if (kind === 'structure' || kind === 'pointer') break;
    whole = parent;
    parent = ancestors[--above];
  }
  return isWritten(whole, ancestors[above], facts) ? 'write' : 'read';
}
