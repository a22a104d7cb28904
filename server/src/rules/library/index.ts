import type { RuleFamily } from '../rule';

export const libraryRules: RuleFamily = { title: 'Library', rules: [] };
