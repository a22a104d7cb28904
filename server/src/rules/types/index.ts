import type { RuleFamily } from '../rule';
import { incompatibleTypes } from './incompatible-types';

export const typesRules: RuleFamily = { title: 'Types', rules: [incompatibleTypes] };
