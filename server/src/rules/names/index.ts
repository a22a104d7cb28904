import type { RuleFamily } from '../rule';
import { undeclaredIdentifier } from './undeclared-identifier';

export const namesRules: RuleFamily = { title: 'Names and calls', rules: [undeclaredIdentifier] };
