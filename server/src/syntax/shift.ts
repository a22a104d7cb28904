// Moves the nodes after an edit in place, so that they keep their identity.
import type { Span } from '../text/span';
import type { Node } from './tree';
import { LazyRoutine } from './lowering/lazy-routine';
import { walk } from './walk';

/** Typing moves the same nodes at each key, and a list is several times quicker to run through than a tree. */
const flattened = new WeakMap<Node, readonly Span[]>();

function flatten(root: Node): readonly Span[] {
  let nodes = flattened.get(root);
  if (!nodes) {
    const found: Span[] = [];
    const collect = (node: Node): void => {
      found.push(node);
    };
    const roots = root instanceof LazyRoutine ? [...root.heading.attributes, root.heading] : [root];
    if (root instanceof LazyRoutine) found.push(root);
    for (const each of roots) walk(each, collect);
    flattened.set(root, (nodes = found));
  }
  return nodes;
}

/** Builds no body. */
export function shift(root: Node, distance: number): void {
  for (const node of flatten(root)) {
    node.start += distance;
    node.end += distance;
  }
  if (root instanceof LazyRoutine && root.builtBody) shift(root.builtBody, distance);
}
