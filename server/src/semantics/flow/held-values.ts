import type { Expression } from '../../syntax/tree';
import { withoutCasts } from '../ranges/shapes';
import type { Region } from '../regions';
import { maySet } from './graph';
import { graphsOf } from './graphs';
import { reachedFrom } from './paths';

/** Looks through casts, and through a variable that can have only one assignment's value here. */
export function heldValueOf(region: Region, written: Expression): Expression {
  const node = withoutCasts(region.facts, written);
  if (node.kind !== 'identifier') return node;
  for (const graph of graphsOf(region)) {
    const variable = region.facts.operands.get(node)?.symbol;
    const steps = variable?.kind === 'variable' ? graph.accesses.get(variable) : undefined;
    const read = steps?.find((step) => step.node === node);
    if (variable?.kind !== 'variable' || !steps || !read || graph.overlaid.has(variable)) continue;
    const sets = [...reachedFrom([graph.entry])].filter((step) => maySet(graph, step, variable));
    const [source, other] = [graph.entry, ...sets].filter((start) =>
      reachedFrom(start.next, (step) => maySet(graph, step, variable)).has(read),
    );
    if (source?.kind === 'write' && source.subject && !other) return withoutCasts(region.facts, source.subject);
  }
  return node;
}
