// Class completion for routines outside any type: bodies for declarations, and the reverse.
import { definitionOf } from '../../semantics/declarations/definitions';
import { ownerOf } from '../../semantics/model/symbols';
import type { Place } from '../../semantics/regions';
import { skipBlanksBackward } from '../../syntax/characters';
import type { RoutineDeclaration } from '../../syntax/tree';
import { touches } from '../../text/span';
import { addBodies, bodyFor, headingSource } from './bodies';
import { alignHeading, isSound } from './complete-class';
import { completeClassKind, rewriteKind, type Generated, type Generator } from './generated';
import { declarationHeadingOf } from './headings';
import { insertLines, keywordCaseAt, pointAfter } from './layout';
import { routinesWithoutBody } from './missing';

function addMissingBodies({ unit }: Place, node: RoutineDeclaration): Generated[] {
  const { scope, routines } = unit.implementation;
  const key = node.heading.nameParts[0]?.name.key;
  const definitions = routines.filter(
    ({ heading }) => heading.nameParts.length === 1 && heading.nameParts[0]?.name.key === key,
  );
  const changed = definitions
    .map((each) => definitionOf(scope, each))
    .find((each) => each.symbol?.declaration === node && !each.matchesDeclaration);
  const waiting = routinesWithoutBody(unit, () => false).filter((each) => !ownerOf(each));
  const edits = changed
    ? alignHeading(unit, changed.heading, node.heading, false)
    : addBodies(
        unit,
        undefined,
        waiting.map((each) => bodyFor(each)),
      );
  const added =
    waiting.length === 1
      ? `Add the body of ${waiting[0]?.identifier.name ?? ''}`
      : `Add the bodies of ${waiting.length} routines`;
  const title = changed ? 'Give the body this heading' : added;
  return edits.length > 0 ? [{ title, kind: completeClassKind, edits, mends: ['missing-body'] }] : [];
}

function declareInInterface({ unit }: Place, node: RoutineDeclaration): Generated[] {
  const { heading } = node;
  const { symbol, matchesDeclaration } = definitionOf(unit.implementation.scope, node);
  if (symbol && !matchesDeclaration) {
    const edits = alignHeading(unit, symbol.heading, heading, true);
    return edits.length > 0
      ? [
          {
            title: 'Give the declaration this heading',
            kind: completeClassKind,
            edits,
            mends: ['declaration-mismatch'],
          },
        ]
      : [];
  }
  const section = unit.module.interface;
  if (!section || symbol?.declaration !== node) return [];
  const isPrivate = [...unit.implementation.scope.facts.references].some(
    ([name, referent]) =>
      touches(heading, name.start) &&
      referent.kind !== 'unit' &&
      (referent.scope.unit === unit
        ? referent.scope.kind === 'implementation'
        : !unit.interfaceScope.imports.entries.some((each) => each.unit === referent.scope.unit)),
  );
  if (isPrivate) return [];
  const line = headingSource(keywordCaseAt(unit, heading.end), declarationHeadingOf(unit, heading));
  const point = pointAfter(
    unit,
    skipBlanksBackward(unit.source.text, unit.module.implementation?.start ?? section.end),
    section.start,
  );
  const gap = section.declarations.at(-1)?.kind === 'routineDeclaration' ? [] : [''];
  const title = `Declare ${symbol.identifier.name} in the interface`;
  return [{ title, kind: rewriteKind, edits: [insertLines(unit, point, [...gap, line])] }];
}

export const completeRoutine: Generator = (place) => {
  const node = place.path[2];
  if (
    node?.kind !== 'routineDeclaration' ||
    node.heading.nameParts.length !== 1 ||
    !touches(node.heading, place.offset) ||
    !isSound(place.unit)
  )
    return [];
  return node.hasBody ? declareInInterface(place, node) : addMissingBodies(place, node);
};
