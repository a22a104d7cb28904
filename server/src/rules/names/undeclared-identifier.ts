import type { ProblemOfKind } from '../../semantics/model/problems';
import type { Identifier } from '../../syntax/tree';
import type { Fix, Rule } from '../rule';
import { quoteType, relatedTypes } from '../types/wording';
import { similarMembers, similarNames } from './similar-names';

function didYouMean([name]: readonly string[]): string {
  return name === undefined ? '' : ` Did you mean \`${name}\`?`;
}

function renames(node: Identifier, names: readonly string[]): Fix[] {
  return names.map((newText) => ({
    title: `Change to ${newText}`,
    isSafe: false,
    edits: [{ start: node.start, end: node.end, newText }],
  }));
}

function describeMissing({ node, owner }: ProblemOfKind<'missingMember'>): string {
  if (owner.kind === 'unit') return `Unit \`${owner.name}\` does not declare \`${node.name}\` in its interface.`;
  const lack = `${quoteType(owner)} has no member \`${node.name}\`.`;
  return owner.kind === 'pointer' && owner.target().kind === 'structure'
    ? `${lack} It is a pointer: write \`^.${node.name}\` to reach what it points at.`
    : lack;
}

export const undeclaredIdentifier: Rule = {
  id: 'undeclared-identifier',
  severity: 'error',
  summary: 'A name, or a member, that nothing declares.',
  explanation: `A name must be declared above its use, or in the interface of a unit in \`uses\`. The fixes offer similar names,
and the units that declare this one.

The rule keeps quiet wherever the name could come from code that cannot be read: a unit that was not found, an unknown
ancestor or \`with\` subject, or a part of the bundled library that lists only some of its names.`,
  example: {
    bad: `program Quota;
const
  Limit = 10;
begin
  WriteLn(Limt);
end.`,
    good: `program Quota;
const
  Limit = 10;
begin
  WriteLn(Limit);
end.`,
  },
  problems: {
    undeclared({ node, scope, wantsType }, context) {
      const names = similarNames(scope, node, wantsType);
      context.report({
        at: node,
        message: `\`${node.name}\` is not declared.${didYouMean(names)}`,
        fixes: () => renames(node, names),
      });
    },
    missingMember(problem, context) {
      const { node, scope, owner } = problem;
      const names = similarMembers(scope, owner, node);
      context.report({
        at: node,
        message: describeMissing(problem) + didYouMean(names),
        related: owner.kind === 'unit' ? [] : relatedTypes(owner),
        fixes: () => renames(node, names),
      });
    },
  },
};
