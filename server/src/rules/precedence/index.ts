import type { RuleFamily } from '../rule';
import { comparisonPrecedence } from './comparison-precedence';
import { evaluationOrder } from './evaluation-order';
import { mixedAndOr } from './mixed-and-or';
import { notPrecedence } from './not-precedence';

export const precedenceRules: RuleFamily = {
  title: 'Precedence',
  rules: [notPrecedence, comparisonPrecedence, mixedAndOr, evaluationOrder],
};
