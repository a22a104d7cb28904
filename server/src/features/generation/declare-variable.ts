// Declares a name that is assigned to, as a local variable, an inline one or a field.
import { delphi, isDelphiSince } from '../../dialect/compilers';
import { startsLine } from '../../rules/fixes/source-text';
import { enclosingMethod } from '../../semantics/expressions/member-access';
import type { Place } from '../../semantics/regions';
import type { Body, Identifier, Node } from '../../syntax/tree';
import type { FileEdit } from '../../text/span';
import { conditionsBetween } from './conditions';
import { rewriteKind, type Generated, type Generator } from './generated';
import { inferTypeOf } from './inferred-type';
import {
  inFiles,
  indentationOfLine,
  indentStepNear,
  insertLines,
  insertLinesBefore,
  keywordCaseAt,
  pastSemicolon,
  pointAfter,
} from './layout';
import { addMembers } from './members';
import { usesEditsFor } from './type-source';

interface Use {
  readonly name: Identifier;
  readonly parent: Node;
}

/** The name at the cursor, or else the target of the assignment that the cursor is in. */
function undeclaredUseAt({ path, facts }: Place): Use | undefined {
  const assignment = path.findLast(({ kind }) => kind === 'assignment' || kind === 'body');
  const uses = [
    { name: path.at(-1), parent: path.at(-2) },
    { name: assignment?.kind === 'assignment' ? assignment.target : undefined, parent: assignment },
  ];
  return uses.find((use): use is Use => {
    const { name, parent } = use;
    return (
      name?.kind === 'identifier' &&
      parent !== undefined &&
      name.key !== '' &&
      name.key !== 'result' &&
      !facts.referentOf(name) &&
      !facts.selfEvident.has(name)
    );
  });
}

function addToVarSection({ unit }: Place, body: Body, line: string): FileEdit {
  const { implementation, initialization, finalization } = unit.module;
  const isMain = body === initialization || body === finalization;
  const declarations = isMain ? (implementation?.declarations ?? []) : body.declarations;
  const { start } = (isMain ? (initialization ?? body) : body).block;
  // It has to come after the types, and outside any `{$IFDEF}`.
  const last = declarations.findLast(
    ({ kind }) =>
      kind === 'variableDeclaration' || kind === 'typeDeclaration' || (isMain && kind === 'routineDeclaration'),
  );
  const step = indentStepNear(unit, start);
  const isUsable =
    last?.kind === 'variableDeclaration' &&
    !last.isThreadLocal &&
    pointAfter(unit, last.end).path === pointAfter(unit, start + 1).path &&
    conditionsBetween(unit, start, last.start).length === 0;
  if (!isUsable)
    return insertLinesBefore(unit, start, [keywordCaseAt(unit, start + 'begin'.length)('var'), step + line]);
  const indentation = indentationOfLine(unit, last.start) + (startsLine(unit, last) ? '' : step);
  return insertLines(unit, pointAfter(unit, pastSemicolon(unit, last.end)), [indentation + line]);
}

function canBeInline({ unit, path }: Place, { parent }: Use): boolean {
  const holder = path[path.indexOf(parent) - 1]?.kind ?? '';
  const isListed = parent.kind === 'assignment' && ['compound', 'tryExcept', 'tryFinally', 'repeat'].includes(holder);
  return (
    isDelphiSince(unit.options.compiler, delphi.d10_3) && (isListed || parent.kind === 'for' || parent.kind === 'forIn')
  );
}

export const declareVariable: Generator = (place) => {
  const { unit, path, scope } = place;
  const body = path.findLast((node) => node.kind === 'body');
  const use = body && undeclaredUseAt(place);
  const inferred = use && inferTypeOf(place, use.name, use.parent);
  if (!inferred) return [];
  const { name, parent } = use;
  const typed = `${unit.source.text.slice(name.start, name.end)}: ${inferred.source}`;
  const offer = (title: string, edits: readonly FileEdit[]): Generated => ({
    title,
    kind: rewriteKind,
    edits,
    mends: ['undeclared-identifier'],
  });
  const offers = [
    offer(`Declare ${scope.routine ? 'local ' : ''}variable ${typed}`, [
      ...usesEditsFor(unit, name.start, inferred.type),
      addToVarSection(place, body, `${typed};`),
    ]),
  ];
  const inline =
    canBeInline(place, use) &&
    inFiles(unit, [{ start: name.start, end: name.start, newText: `${keywordCaseAt(unit, name.start)('var')} ` }]);
  if (inline) offers.push(offer(`Declare ${name.name} inline`, inline));
  const { owner, heading } = enclosingMethod(scope) ?? {};
  if (!owner || owner.form === 'helper' || parent.kind === 'for' || parent.kind === 'forIn') return offers;
  const field = offer(`Declare field ${typed}`, [
    ...usesEditsFor(unit, owner.node.start, inferred.type),
    ...addMembers(owner, [
      { kind: heading?.isClass ? 'classField' : 'field', text: `${typed};`, visibility: 'private' },
    ]),
  ]);
  return /^F[A-Z]/.test(name.name) ? [field, ...offers] : [...offers, field];
};
