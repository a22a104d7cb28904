import type { RuleFamily } from '../rule';

export const bugsRules: RuleFamily = { title: 'Bugs that compile', rules: [] };
