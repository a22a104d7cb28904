import type { Rule } from '../rule';

export const typeExpected: Rule = {
  id: 'type-expected',
  severity: 'error',
  summary: 'A name that is not a type, where a type is needed.',
  explanation: `Often a variable, a parameter or a field has the name of a type and hides it, since Pascal ignores case. Rename it,
or put the type's unit before the name, as in \`System.Text\`.`,
  example: {
    bad: `program Sizes;
const
  Size = 10;
var
  Count: Size;
begin
  Count := 1;
end.`,
    good: `program Sizes;
const
  Size = 10;
var
  Count: 0..Size;
begin
  Count := 1;
end.`,
  },
  problems: {
    notAType({ node }, context) {
      context.report({ at: node, message: `\`${context.textOf(node)}\` is not a type, and one is needed here.` });
    },
  },
};
