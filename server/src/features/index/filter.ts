// Chooses the regions of a unit that a search has to resolve.
import { lastIndexAtOrBefore } from '../../collections';
import { definitionOf } from '../../semantics/declarations/definitions';
import { bodyRegion, regionsOf, type Region } from '../../semantics/regions';
import type { Unit } from '../../semantics/unit';
import type { Body, RoutineDeclaration } from '../../syntax/tree';
import { touches, type FileSpan, type Span } from '../../text/span';
import { matchesIn, patternOf } from './names';

export interface Filter {
  /** The names to look for, in lower case. Absent for all. */
  readonly keys?: readonly string[] | undefined;
  /** Only the body of the routine whose declaration or body holds this place is resolved. */
  readonly within?: FileSpan | undefined;
  readonly skipsBodies?: boolean;
}

/** The top-level routines and blocks, or those alone that a place belongs to. */
export function bodiesAround(unit: Unit, within: FileSpan | undefined): (RoutineDeclaration | Body)[] {
  const { implementation, module, source } = unit;
  const all = [...implementation.routines, module.initialization ?? [], module.finalization ?? []].flat();
  if (!within) return all;
  const offset = source.map.fromFile(within.path, within.start) ?? -1;
  const around = all.filter((node) => touches(node, offset));
  if (around.length > 0) return around;
  return implementation.routines.filter((routine) => {
    const { symbol } = definitionOf(implementation.scope, routine);
    return symbol && touches(symbol.declaration, offset);
  });
}

/** Resolves one region at each step: both sections, then the bodies that pass the filter. */
export function* regionsMatching(unit: Unit, { keys, within, skipsBodies }: Filter = {}): Generator<Region> {
  const sections = regionsOf(unit);
  for (const section of [unit.module.interface, unit.module.implementation]) {
    const next = section && sections.next();
    if (next && !next.done) yield next.value;
  }
  if (skipsBodies) return;
  const matches = keys && matchesIn(unit.source.text, patternOf(keys));
  const holdsName = ({ start, end }: Span): boolean =>
    !matches || (matches[lastIndexAtOrBefore(matches, end - 1, (match) => match.start)]?.start ?? -1) >= start;
  for (const node of bodiesAround(unit, within).filter(holdsName)) {
    if (node.kind === 'body') yield bodyRegion(unit, node, undefined);
    else if (node.body) yield bodyRegion(unit, node.body, node);
  }
}
