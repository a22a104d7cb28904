// Gives a `case` on an enumeration a branch for each value that it lacks.
import { typeOfSymbol, valueOfSymbol } from '../../semantics/declarations/symbol-types';
import type { Facts } from '../../semantics/model/facts';
import { ordinalValueOf } from '../../semantics/model/operand';
import type { EnumMemberSymbol } from '../../semantics/model/symbols';
import { hostOf } from '../../semantics/types/identity';
import { tokenAt } from '../../syntax/repair/tokens';
import type { Case, Expression } from '../../syntax/tree';
import { startsLine } from '../../rules/fixes/source-text';
import type { Span } from '../../text/span';
import { rewriteKind, type Generator } from './generated';
import {
  breakBeforeEnd,
  indentationOfLine,
  indentStepNear,
  insertLines,
  insertText,
  pastSemicolon,
  pointAfter,
} from './layout';
import { enumMemberSource, usesEditsFor } from './type-source';

/** Undefined where the selector is no enumeration. */
export function unhandledMembers(
  facts: Facts,
  node: Case,
  counts: (label: Expression) => boolean = () => true,
): EnumMemberSymbol[] | undefined {
  const type = facts.operands.get(node.selector)?.type;
  const host = type?.kind === 'enum' ? hostOf(type) : undefined;
  if (type?.kind !== 'enum' || host?.kind !== 'enum') return undefined;
  const valueOf = (label: Expression): bigint | undefined => ordinalValueOf(facts.operands.get(label));
  const handled = node.branches
    .flatMap(({ labels }) => labels.filter(counts))
    .map((label) =>
      label.kind === 'range' ? [valueOf(label.low), valueOf(label.high)] : [valueOf(label), valueOf(label)],
    );
  return host.members.filter((member) => {
    const value = valueOfSymbol(member);
    if (typeof value !== 'bigint') return true;
    const isHandled = handled.some(
      ([low, high]) => low !== undefined && high !== undefined && low <= value && value <= high,
    );
    // Two members may share a value, and a `case` takes it once.
    handled.push([value, value]);
    return !isHandled && type.low <= value && value <= type.high;
  });
}

export const fillCase: Generator = ({ unit, path, facts, scope, offset }) => {
  const node = path.findLast((each) => each.kind === 'case');
  const isInStatement = (statement: Span): boolean => statement.start < offset && offset < statement.end;
  if (!node || node.branches.some(({ body }) => isInStatement(body)) || node.otherwise?.some(isInStatement)) return [];
  const members = unhandledMembers(facts, node) ?? [];
  const word = tokenAt(unit.source.text, node.selector.end);
  if (!members[0] || word.key !== 'of') return [];
  // A repair stands in for the branch of a `case` that has none.
  const last = node.branches.findLast(({ labels }) => labels.some(({ start, end }) => end > start));
  const end = last ? pastSemicolon(unit, last.end) : word.end;
  const indentation =
    last && startsLine(unit, last)
      ? indentationOfLine(unit, last.start)
      : indentationOfLine(unit, node.start) + indentStepNear(unit, node.start);
  const edits = [
    ...usesEditsFor(unit, node.start, typeOfSymbol(members[0])),
    ...(last && unit.source.text[end - 1] !== ';' ? [insertText(unit, end, ';')] : []),
    insertLines(
      unit,
      pointAfter(unit, end),
      members.map((member) => `${indentation}${enumMemberSource(scope, node.start, member)}: ;`),
    ),
    ...(node.otherwise ? [] : breakBeforeEnd(unit, node)),
  ];
  const title =
    members.length === 1
      ? `Add a branch for ${members[0].identifier.name}`
      : `Add the ${members.length} missing branches to the case`;
  return [{ title, kind: rewriteKind, edits, mends: last ? [] : ['syntax-error'] }];
};
