import { parenthesize } from '../fixes/edits';
import type { Rule } from '../rule';
import { chainOf, isComparison } from './chains';

export const mixedAndOr: Rule = {
  id: 'mixed-and-or',
  severity: 'hint',
  summary: 'A Boolean `and` beside `or` with no parentheses.',
  explanation: `\`and\` binds tighter than \`or\`, so \`A or B and C\` is \`A or (B and C)\`, though it is often read from left
to right. Parentheses say which is meant. Bitwise operators on integers are left alone.`,
  example: {
    bad: `program Access;
function MayEdit(IsAdmin, IsOwner, IsUnlocked: Boolean): Boolean;
begin
  Result := IsAdmin or IsOwner and IsUnlocked;
end;
begin
  WriteLn(MayEdit(True, False, False));
end.`,
    good: `program Access;
function MayEdit(IsAdmin, IsOwner, IsUnlocked: Boolean): Boolean;
begin
  Result := IsAdmin or (IsOwner and IsUnlocked);
end;
begin
  WriteLn(MayEdit(True, False, False));
end.`,
  },
  nodes: {
    binary(node, context) {
      if (node.operator !== 'or' || context.typeOf(node).kind !== 'boolean') return;
      const parent = context.ancestors.at(-1);
      if (isComparison(parent) || (parent?.kind === 'binary' && parent.operator === 'or')) return;
      const { terms } = chainOf(node, ({ operator }) => operator === 'or');
      const conjunctions = terms.filter((term) => term.kind === 'binary' && term.operator === 'and');
      const [first] = conjunctions;
      if (!first) return;
      context.report({
        at: node,
        message: `\`and\` binds tighter than \`or\`, so \`${context.textOf(first)}\` is one operand of the \`or\`. Parentheses would show that.`,
        fixes: () => [
          {
            title: 'Add the parentheses that the compiler assumes',
            isSafe: true,
            edits: conjunctions.flatMap(parenthesize),
            within: node,
          },
        ],
      });
    },
  },
};
