import type { RuleFamily } from '../rule';

export const declarationsRules: RuleFamily = { title: 'Declarations', rules: [] };
