// Walks the resolved code of one stretch of a file, and resolves no body outside it.
import type { Facts } from '../../semantics/model/facts';
import { placeAt } from '../../semantics/regions';
import type { Unit } from '../../semantics/unit';
import type { Node } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import type { FileSpan, Span } from '../../text/span';
import type { Steps } from '../steps';

export type Visit = (node: Node, facts: Facts, ancestors: readonly Node[]) => void;

/** The part of the unit's text that the stretch lies in. An end in inactive text leaves that side open. */
function textSpanOf({ source }: Unit, { path, start, end }: FileSpan): Span {
  return { start: source.map.fromFile(path, start) ?? 0, end: source.map.fromFile(path, end) ?? source.text.length };
}

/** It may also visit nodes near the stretch, and those of files included in it. */
export function* visitNodes(unit: Unit, stretch: FileSpan, visit: Visit): Steps<void> {
  const wanted = textSpanOf(unit, stretch);
  const overlaps = (node: Span): boolean => node.start <= wanted.end && wanted.start <= node.end;
  const visitAll = (root: Node, facts: Facts): void =>
    walk(root, (node, ancestors) => {
      if (overlaps(node)) visit(node, facts, ancestors);
      return overlaps(node);
    });
  const { module } = unit;
  for (const section of [module.interface, module.implementation]) {
    if (!section || !overlaps(section)) continue;
    const { facts } = placeAt(unit, section.start);
    if (section.uses) visitAll(section.uses, facts);
    for (const node of section.declarations.filter(overlaps)) {
      if (node.kind !== 'routineDeclaration') {
        visitAll(node, facts);
        continue;
      }
      visitAll(node.heading, facts);
      if (node.body) visitAll(node.body, unit.implementation.scopeOfBody(node.body, node).facts);
      yield;
    }
  }
  for (const body of [module.initialization, module.finalization])
    if (body && overlaps(body)) visitAll(body, unit.implementation.scopeOfBody(body, undefined).facts);
}
