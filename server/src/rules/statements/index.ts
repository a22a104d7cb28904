import type { RuleFamily } from '../rule';
import { invalidOperand } from './invalid-operand';

export const statementsRules: RuleFamily = { title: 'Expressions and statements', rules: [invalidOperand] };
