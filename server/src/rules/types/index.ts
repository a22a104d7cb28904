import type { RuleFamily } from '../rule';

export const typesRules: RuleFamily = { title: 'Types', rules: [] };
