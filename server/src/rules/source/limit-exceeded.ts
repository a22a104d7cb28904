import { maxSpecializationSize, oversizedType } from '../../semantics/types/generics';
import type { Member, Specialization } from '../../syntax/tree';
import type { Rule, RuleContext } from '../rule';
import { reportSourceProblems } from './source-problems';

function checkExpansion(node: Member | Specialization, context: RuleContext): void {
  if ((context.facts.types.get(node) ?? context.typeOf(node)) !== oversizedType) return;
  if (context.typeOf(node.target) === oversizedType) return;
  const message = `This generic expands to more than ${maxSpecializationSize} type names, so its uses are not checked.`;
  context.report({ at: node, message });
}

export const limitExceeded: Rule = {
  id: 'limit-exceeded',
  severity: 'warning',
  summary: 'A file that is too large, or too deeply nested, to analyse.',
  explanation: `The limits lie well above real code, and the message names the one that was passed. Other files are checked
as usual.`,
  nodes: { member: checkExpansion, specialization: checkExpansion },
  unit: (context) => reportSourceProblems(context, 'limit-exceeded'),
};
