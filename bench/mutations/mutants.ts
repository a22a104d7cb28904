// Small mistakes made on purpose in working code.
import { regionsOf } from '../../server/src/semantics/regions';
import type { Unit } from '../../server/src/semantics/unit';
import type { Call, Node } from '../../server/src/syntax/tree';
import { walk } from '../../server/src/syntax/walk';
import type { FileEdit, Span } from '../../server/src/text/span';

export const mutationKinds = [
  'misspell',
  'drop-argument',
  'add-argument',
  'change-type',
  'delete-declaration',
] as const;
export type MutationKind = (typeof mutationKinds)[number];

/** A stretch of a file, and what a mutant may put there. */
export interface Site extends Omit<FileEdit, 'newText'> {
  readonly choices: readonly string[];
}

const otherTypes = ['Integer', 'Int64', 'Boolean', 'Char', 'Double', 'String', 'Pointer', 'TObject'];
const extraArguments = ['0', "'x'", 'nil', 'True'];
const deletable = [
  'variableDeclaration',
  'constantDeclaration',
  'typeDeclaration',
  'propertyDeclaration',
  'routineDeclaration',
];

function misspellings(name: string): string[] {
  const middle = name.length >> 1;
  const [head, letter, tail] = [name.slice(0, middle), name.charAt(middle), name.slice(middle + 1)];
  return [head + letter + letter + tail, ...(name.length > 3 ? [head + tail] : [])];
}

function lastArgumentOf({ arguments: values }: Call): Span {
  const last = values[values.length - 1];
  return { start: values.at(-2)?.end ?? last.start, end: last.end };
}

/** Every place in the unit's own file where each kind of mistake can be made. */
export function sitesOf(unit: Unit): Record<MutationKind, Site[]> {
  const sites = Object.fromEntries(mutationKinds.map((kind) => [kind, [] as Site[]])) as Record<MutationKind, Site[]>;
  const { text, map } = unit.source;
  const add = (kind: MutationKind, span: Span, choices: readonly string[]): void => {
    const { path, start, end } = map.toFile(span);
    if (path === unit.path && map.isPlain(span)) sites[kind].push({ path, start, end, choices });
  };
  for (const { facts } of regionsOf(unit)) {
    for (const name of facts.references.keys()) add('misspell', name, misspellings(name.name));
  }
  walk(unit.module, (node: Node) => {
    if (node.kind === 'call' && node.arguments.length > 0) {
      const last = lastArgumentOf(node);
      add('drop-argument', last, ['']);
      add(
        'add-argument',
        { start: last.end, end: last.end },
        extraArguments.map((argument) => `, ${argument}`),
      );
    }
    if (node.kind === 'variableDeclaration' && node.type?.kind === 'identifier') {
      const { key } = node.type;
      add(
        'change-type',
        node.type,
        otherTypes.filter((name) => name.toLowerCase() !== key),
      );
    }
    if (deletable.includes(node.kind) && !(node.kind === 'routineDeclaration' && node.hasBody)) {
      const semicolon =
        text[node.end - 1] === ';' ? '' : (/^\s*;/.exec(text.slice(node.end, node.end + 80))?.[0] ?? '');
      add('delete-declaration', { start: node.start, end: node.end + semicolon.length }, ['']);
    }
  });
  return sites;
}
