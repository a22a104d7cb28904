import type { RuleFamily } from '../rule';

export const overflowRules: RuleFamily = { title: 'Overflow', rules: [] };
