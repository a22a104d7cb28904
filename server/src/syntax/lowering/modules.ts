import { skipBlanks } from '../characters';
import type * as tree from '../tree';
import { none, type Builder, type Children, type Surroundings } from './children';
import { readDeclarations } from './declarations';
import { lowerIdentifier } from './literals';
import { statementsAfterToken } from './statements';

/** A section reaches to the token after it, so that a cursor in its trailing blanks is inside. */
function readSection(children: Children, surroundings: Surroundings, start: number): tree.Section {
  const uses = children.optional('uses_clause') ?? children.optional('contains_clause');
  const declarations = readDeclarations(children);
  const end = skipBlanks(
    surroundings.text,
    Math.max(start, declarations.at(-1)?.end ?? uses?.end ?? 0, children.isDone ? children.end : 0),
  );
  let isDamaged = false;
  let from = start;
  for (const declaration of declarations) {
    if (declaration.kind !== 'routineDeclaration' || !declaration.hasBody) continue;
    isDamaged ||= surroundings.isDamaged(from, declaration.heading.end);
    from = declaration.end + 1;
  }
  isDamaged ||= surroundings.isDamaged(from, end);
  return { kind: 'section', start, end, uses, declarations, isDamaged };
}

function unitSection(children: Children, surroundings: Surroundings): tree.Section {
  children.token();
  return readSection(children, surroundings, children.start);
}

export function bodyOfBlock(block: tree.Compound, surroundings: Surroundings): tree.Body {
  const { start, end } = block;
  return { kind: 'body', start, end, declarations: none, block, isDamaged: surroundings.isDamaged(start, end) };
}

function statementSection(children: Children, surroundings: Surroundings): tree.Body {
  const end = skipBlanks(surroundings.text, children.end);
  return bodyOfBlock(
    { kind: 'compound', start: children.start, end, statements: statementsAfterToken(children) },
    surroundings,
  );
}

function readModule(form: tree.Module['form'], children: Children, surroundings: Surroundings): tree.Module {
  const name = children.skip(form) ? children.part('unit_name') : undefined;
  children.optional('program_parameters');
  children.directives();
  const requires = children.optional('requires_clause');
  const interfaceSection = children.optional('interface_section');
  const implementation =
    children.optional('implementation_section') ?? readSection(children, surroundings, name ? children.previousEnd : 0);
  const main = children.optional('compound_statement');
  return {
    kind: 'module',
    start: 0,
    end: surroundings.text.length,
    form,
    name,
    requires,
    interface: interfaceSection,
    implementation,
    initialization: main ? bodyOfBlock(main, surroundings) : children.optional('initialization_section'),
    finalization: children.optional('finalization_section'),
  };
}

function usesClause(children: Children): tree.UsesClause {
  children.token();
  return {
    kind: 'usesClause',
    start: children.start,
    end: children.end,
    units: children.list(',', () => children.value() as tree.UsedUnit),
  };
}

const moduleForms = ['unit', 'program', 'library', 'package'] as const;

export const moduleBuilders: Record<string, Builder> = {
  ...Object.fromEntries(
    moduleForms.map((form): [string, Builder] => [
      form,
      (children, surroundings) => readModule(form, children, surroundings),
    ]),
  ),
  source_file: (children, surroundings) =>
    moduleForms.some((form) => form === children.nextType)
      ? children.value()
      : readModule('fragment', children, surroundings),
  program_parameters: () => true,
  interface_section: unitSection,
  implementation_section: unitSection,
  initialization_section: statementSection,
  finalization_section: statementSection,
  uses_clause: usesClause,
  requires_clause: usesClause,
  contains_clause: usesClause,
  used_unit(children): tree.UsedUnit {
    const { start, end } = children;
    return {
      kind: 'usedUnit',
      start,
      end,
      name: children.part('unit_name'),
      path: children.isDone ? undefined : children.part('string'),
    };
  },
  unit_name(children): tree.UnitName {
    const { start, end } = children;
    const parts = children.list('.', () => children.name().name);
    const { name, key } = lowerIdentifier(parts.join('.'), start, end);
    return { kind: 'unitName', start, end, name, key };
  },
};
