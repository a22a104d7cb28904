import type { Rule } from '../rule';
import { reportSourceProblems } from './source-problems';

export const includeNotFound: Rule = {
  id: 'include-not-found',
  severity: 'warning',
  summary: 'An `{$I}` file that is in none of the include paths.',
  explanation: `The file may define symbols and declare anything, so no error is reported in a unit that lacks one.
Add its folder to \`includePaths\`.`,
  example: {
    bad: `program Report;
{$I Setings.inc}
begin
end.`,
    good: `program Report;
{$I Settings.inc}
begin
end.`,
    files: { 'Settings.inc': '{$DEFINE LOGGING}' },
  },
  unit: (context) => reportSourceProblems(context, 'include-not-found'),
};
