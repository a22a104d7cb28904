// Adds, moves and removes the entries of `uses`.
import { addToUses, insertIntoUses, removeFromUses } from '../../rules/fixes/uses';
import type { Edit } from '../../rules/rule';
import { usageOf } from '../../rules/unused/usage';
import { dottedParts } from '../../semantics/names/qualifiers';
import { regionsOf, type Place } from '../../semantics/regions';
import type { Unit } from '../../semantics/unit';
import { conditionsBetween } from './conditions';
import { rewriteKind, type Generated, type Generator } from './generated';
import { inFiles } from './layout';
import { restate } from './type-source';

function offer(unit: Unit, title: string, edits: readonly Edit[], mends: readonly string[] = []): Generated[] {
  const mapped = inFiles(unit, edits);
  return mapped?.length ? [{ title, kind: rewriteKind, edits: mapped, mends }] : [];
}

/** The first part of the unit that takes something from `used`. */
function firstUserOf(unit: Unit, used: Unit | undefined): 'interface' | 'implementation' | undefined {
  for (const region of regionsOf(unit)) {
    const { units, looseKeys, hasUnresolvedName } = usageOf(region);
    const mayUse =
      used && !used.isPartial ? [...looseKeys].some((key) => used.interfaceScope.entries.has(key)) : hasUnresolvedName;
    if (mayUse || (used && units.has(used)))
      return region.root === unit.module.interface ? 'interface' : 'implementation';
  }
  return undefined;
}

/** Only what leaves every name its meaning is offered. */
export const changeUsesEntry: Generator = ({ unit, path: [, section, clause, entry] }) => {
  if (section?.kind !== 'section' || clause?.kind !== 'usesClause' || entry?.kind !== 'usedUnit') return [];
  const removal = removeFromUses(unit, clause, entry);
  if (!removal) return [];
  const { name } = entry.name;
  const user = firstUserOf(unit, unit.program.findUnit(name, unit.path, entry.path?.value));
  const side = section === unit.module.interface ? 'implementation' : 'interface';
  const other = unit.module[side];
  const canMove =
    other &&
    (side === 'interface' || user !== 'interface') &&
    conditionsBetween(unit, section.start, entry.start).length === 0;
  const move = canMove ? [removal, insertIntoUses(unit, other, [restate(unit, entry)], side === 'implementation')] : [];
  return [
    ...offer(unit, `Move ${name} to the ${side}'s uses`, move, side === 'implementation' ? ['circular-uses'] : []),
    ...(user ? [] : offer(unit, `Remove \`${name}\` from \`uses\``, [removal], ['unit-not-found'])),
  ];
};

/** `Math.Max` with no Math in `uses`. */
export const addQualifyingUnit: Generator = ({ unit, path, facts }: Place) => {
  const name = path.at(-1);
  if (name?.kind !== 'identifier' || facts.referentOf(name)) return [];
  const chain = path.find((node) => node.kind === 'member' && dottedParts(node)?.includes(name));
  const parts = (chain?.kind === 'member' ? dottedParts(chain) : undefined) ?? [];
  if (!parts[0] || facts.referentOf(parts[0])?.kind === 'variable') return [];
  const qualifiers = parts.slice(1).map((_, index) =>
    parts
      .slice(0, index + 1)
      .map((part) => part.name)
      .join('.'),
  );
  const found = qualifiers.findLast((each) => unit.program.project.findUnit(each, unit.path) !== undefined);
  return found ? offer(unit, `Add ${found} to uses`, addToUses(unit, name, found), ['undeclared-identifier']) : [];
};
