// Moves the nodes after an edit in place, so that they keep their identity.
import type { Node } from './tree';
import { walk } from './walk';

/**
 * Typing moves the same nodes at each key, so they are kept in lists. The engine runs a loop several times faster
 * while it meets at most four kinds of object, which is why the commonest kinds have lists and loops of their own.
 */
type Lists = readonly [Node[], Node[], Node[]];

const listByKind: Partial<Record<Node['kind'], 0 | 1>> = {
  identifier: 0,
  member: 0,
  call: 0,
  binary: 0,
  expressionStatement: 1,
  assignment: 1,
  integer: 1,
  if: 1,
};
const flattened = new WeakMap<Node, Lists>();

function flatten(root: Node): Lists {
  const lists: Lists = [[], [], []];
  const collect = (node: Node): void => {
    lists[listByKind[node.kind] ?? 2].push(node);
  };
  walk(root, collect);
  flattened.set(root, lists);
  return lists;
}

export function shift(root: Node, distance: number): void {
  const [expressions, statements, others] = flattened.get(root) ?? flatten(root);
  for (const expression of expressions) {
    expression.start += distance;
    expression.end += distance;
  }
  for (const statement of statements) {
    statement.start += distance;
    statement.end += distance;
  }
  for (const other of others) {
    other.start += distance;
    other.end += distance;
  }
}
