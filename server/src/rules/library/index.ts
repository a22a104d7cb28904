import type { RuleFamily } from '../rule';
import { compareForEquality } from './compare-for-equality';
import { emptyValueDeletes } from './empty-value-deletes';
import { recordKeyComparer } from './record-key-comparer';

export const libraryRules: RuleFamily = {
  title: 'Library',
  rules: [recordKeyComparer, compareForEquality, emptyValueDeletes],
};
