import type { Rule } from '../rule';
import { reportSourceProblems } from './source-problems';

export const limitExceeded: Rule = {
  id: 'limit-exceeded',
  severity: 'warning',
  summary: 'A file that is too large, or too deeply nested, to analyse.',
  explanation: `The limits lie well above real code, and the message names the one that was passed. Other files are checked
as usual.`,
  unit: (context) => reportSourceProblems(context, 'limit-exceeded'),
};
