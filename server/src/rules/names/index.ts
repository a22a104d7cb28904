import type { RuleFamily } from '../rule';

export const namesRules: RuleFamily = { title: 'Names and calls', rules: [] };
