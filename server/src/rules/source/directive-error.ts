import type { Rule } from '../rule';
import { reportSourceProblems } from './source-problems';

export const directiveError: Rule = {
  id: 'directive-error',
  severity: 'error',
  summary: 'An active `{$ERROR}`, `{$FATAL}` or `{$MESSAGE ERROR}`, or a directive that the compiler refuses.',
  explanation: `The code itself asks the compiler to stop. If that is a surprise, the \`compiler\`, \`target\` or \`defines\`
in use are not the ones that you build with.`,
  example: {
    bad: `program Service;
{$IFNDEF LINUX}
  {$MESSAGE ERROR 'This service needs Linux'}
{$ENDIF}
begin
end.`,
    good: `program Service;
{$IF not (Defined(LINUX) or Defined(MSWINDOWS))}
  {$MESSAGE ERROR 'This service needs Linux or Windows'}
{$ENDIF}
begin
end.`,
  },
  unit: (context) => reportSourceProblems(context, 'directive-error'),
};
