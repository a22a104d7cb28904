import type { RuleFamily } from '../rule';

export const statementsRules: RuleFamily = { title: 'Expressions and statements', rules: [] };
