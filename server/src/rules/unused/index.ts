import type { RuleFamily } from '../rule';

export const unusedRules: RuleFamily = { title: 'Unused code', rules: [] };
