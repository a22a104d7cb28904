import type { Rule } from '../rule';

export const divisionByZero: Rule = {
  id: 'division-by-zero',
  severity: 'error',
  summary: '`div` or `mod` by a constant that is 0.',
  explanation: `The compiler refuses an integer division whose divisor it knows to be 0. Dividing a real number by 0 compiles, and is
not reported.`,
  example: {
    bad: `program Shares;
const
  People = 0;
begin
  WriteLn(100 div People);
end.`,
    good: `program Shares;
const
  People = 4;
begin
  WriteLn(100 div People);
end.`,
  },
  problems: {
    divisionByZero({ node }, context) {
      const divisor = node.right.kind === 'integer' ? 'by zero' : `by \`${context.textOf(node.right)}\`, which is 0`;
      context.report({ at: node, message: `This divides ${divisor}.` });
    },
  },
};
