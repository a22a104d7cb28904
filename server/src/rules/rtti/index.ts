import type { RuleFamily } from '../rule';

export const rttiRules: RuleFamily = { title: 'RTTI', rules: [] };
