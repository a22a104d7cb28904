import type { ProblemOfKind } from '../../semantics/model/problems';
import { sizeOf } from '../../semantics/types/layout';
import { isOrdinal } from '../../semantics/types/predicates';
import { replace } from '../fixes/edits';
import type { Fix, Rule, RuleContext } from '../rule';
import { countOf, quoteType, relatedTypes } from '../shared/wording';
import { integersOfSize } from './conversion-fixes';
import { wrappingFix } from './fix-support';

type InvalidCast = ProblemOfKind<'invalidCast'>;

function explain({ node, from, to }: InvalidCast, { unit }: RuleContext): string {
  const [given, wanted] = [from.type, to].map((type) => sizeOf(unit.program, type));
  if (from.type.kind === 'float' && isOrdinal(to)) return 'A cast does not round: use `Round` or `Trunc`.';
  if (from.mode === 'type' || given === undefined || wanted === undefined || given === wanted) return '';
  const sizes = `${quoteType(from.type)} takes ${countOf(given, 'byte')} and ${quoteType(to)} ${countOf(wanted, 'byte')}, and such a cast needs equal sizes.`;
  const [integer] = from.type.kind === 'set' ? integersOfSize(unit, node, given) : [];
  return integer === undefined ? sizes : `${sizes} Cast to \`${integer}\`.`;
}

function fixesOf({ node, from, to }: InvalidCast, { unit }: RuleContext): Fix[] {
  const [argument] = node.arguments;
  if (to.kind === 'integer') {
    const names =
      from.type.kind === 'float' ? ['Trunc', 'Round'] : integersOfSize(unit, node, sizeOf(unit.program, from.type));
    return names.map((name) => ({ title: `Use ${name}`, isSafe: false, edits: [replace(node.callee, name)] }));
  }
  if (!argument || !isOrdinal(from.type) || to.kind === 'float') return [];
  const names = integersOfSize(unit, node, sizeOf(unit.program, to));
  return names.map((name) => wrappingFix(unit, argument, name, `Cast to ${name} first`));
}

export const invalidCast: Rule = {
  id: 'invalid-cast',
  severity: 'error',
  isGeneral: true,
  summary: 'A cast between types of different sizes, or one that the compiler does not make.',
  explanation: `Between ordinal types a cast converts. Any other cast only reads the same bytes as another type, so both types
must have the same size.

Sets are the usual case. In Delphi, and in Free Pascal's Delphi mode, a set takes as few bytes as its members need, so a
set of seven flags casts to \`Byte\` and not to \`Integer\`. In Free Pascal's own modes it takes 4 bytes or 32.`,
  example: {
    bad: `program Flags;
type
  TStyles = set of (Bold, Italic);
var
  Styles: TStyles = [Bold];
begin
  WriteLn(Integer(Styles));
end.`,
    good: `program Flags;
type
  TStyles = set of (Bold, Italic);
var
  Styles: TStyles = [Bold];
begin
  WriteLn(Byte(Styles));
end.`,
  },
  problems: {
    invalidCast(problem, context) {
      const { node, from, to } = problem;
      const subject = context.textOf(node.arguments[0] ?? node);
      context.report({
        at: node,
        message: `\`${subject}\` cannot be cast to ${quoteType(to)}. ${explain(problem, context)}`.trimEnd(),
        related: relatedTypes(from.type, to),
        fixes: () => fixesOf(problem, context),
      });
    },
  },
};
