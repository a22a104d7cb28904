import type { RuleFamily } from '../rule';

export const precedenceRules: RuleFamily = { title: 'Precedence', rules: [] };
