import { perObject } from '../../project/collections';
import type { Project } from '../../project/project';
import { headOf, usedUnitsIn, withoutComments } from '../../project/source-scan';
import type { Unit } from '../../semantics/unit';
import type { SourceFile } from '../../text/source-file';
import type { Rule } from '../rule';

/** The units that the interface names in any branch. */
const mentionedUnits = perObject((file: SourceFile): string[] => {
  const head = withoutComments(headOf(file));
  const start = head.search(/\binterface\b/i);
  const rest = head.slice(Math.max(0, start));
  const end = rest.search(/\b(?:type|const|var|procedure|function|implementation)\b/i);
  return usedUnitsIn(end < 0 ? rest : rest.slice(0, end)).map((used) => used.name);
});

/** The files that may lead back to the unit. It reads their text alone, so that no unit is parsed for nothing. */
function suspectsOf(project: Project, home: string, starts: readonly string[]): Set<string> {
  const origin = project.originOf(home);
  const usersOf = new Map<string, string[]>();
  const reached = new Set(starts);
  for (const path of reached) {
    const file = path !== home && project.originOf(path) === origin ? project.read(path) : undefined;
    for (const name of file ? mentionedUnits(file) : []) {
      const used = project.findUnit(name, path);
      if (used === undefined) continue;
      reached.add(used);
      const users = usersOf.get(used) ?? [];
      users.push(path);
      usersOf.set(used, users);
    }
  }
  const suspects = new Set([home]);
  for (const path of suspects) for (const user of usersOf.get(path) ?? []) suspects.add(user);
  return suspects;
}

/** The shortest way from one unit to another through the interfaces' `uses`. */
function routeBetween(from: Unit, to: Unit, suspects: ReadonlySet<string>): readonly Unit[] | undefined {
  const routes = new Map([[from, [from]]]);
  for (const [unit, route] of routes) {
    if (unit === to) return route;
    if (!suspects.has(unit.path) || unit.source.hasGuessedCondition) continue;
    for (const { node, unit: next } of unit.interfaceScope.imports.entries) {
      if (node && next && !routes.has(next)) routes.set(next, [...route, next]);
    }
  }
  return undefined;
}

export const circularUses: Rule = {
  id: 'circular-uses',
  severity: 'error',
  summary: 'Units whose interfaces use each other.',
  explanation: `The compiler needs a used unit's interface before it can read this one's, so no chain of interface \`uses\` may lead back to
its start. Move one of them to the \`uses\` of the implementation, or put what both need in a third unit.`,
  example: {
    bad: `unit Orders;
interface
uses Customers;
implementation
end.`,
    good: `unit Orders;
interface
implementation
uses Customers;
end.`,
    files: { 'Customers.pas': 'unit Customers;\ninterface\nuses Orders;\nimplementation\nend.' },
  },
  region({ scope }, context) {
    if (scope.kind !== 'interface') return;
    const { unit } = context;
    const listed = scope.imports.entries.flatMap(({ node, unit: used }) => (node && used ? { node, used } : []));
    const suspects = suspectsOf(
      unit.program.project,
      unit.path,
      listed.map(({ used }) => used.path),
    );
    for (const { node, used } of listed) {
      const route = routeBetween(used, unit, suspects);
      if (!route) continue;
      const chain = [unit, ...route].map(({ name }) => `\`${name}\``).join(' → ');
      context.report({
        at: node.name,
        message: `The interfaces use each other: ${chain}. Move one use to the implementation.`,
      });
    }
  },
};
