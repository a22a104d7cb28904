import type { Rule } from '../rule';
import { reportSourceProblems } from './source-problems';

export const syntaxError: Rule = {
  id: 'syntax-error',
  severity: 'error',
  summary: 'Text that is not Pascal, such as a missing `;` or an unclosed comment.',
  explanation: `Each slip gets one error, which says what was expected. The rest of the file is still checked, but no other
error is reported in the routine or the section that holds the slip.`,
  example: {
    bad: `program Sum;
begin
  WriteLn((1 + 2) * 3;
end.`,
    good: `program Sum;
begin
  WriteLn((1 + 2) * 3);
end.`,
  },
  unit: (context) => reportSourceProblems(context, 'syntax-error'),
};
