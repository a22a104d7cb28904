import type { RuleFamily } from '../rule';
import { constantExpected } from './constant-expected';
import { divisionByZero } from './division-by-zero';
import { duplicateCaseLabel } from './duplicate-case-label';
import { duplicateSetElement } from './duplicate-set-element';
import { invalidCase } from './invalid-case';
import { invalidInitializer } from './invalid-initializer';
import { invalidIntrinsicArgument } from './invalid-intrinsic-argument';
import { invalidLabel } from './invalid-label';
import { invalidLoopCounter } from './invalid-loop-counter';
import { invalidOperand } from './invalid-operand';
import { invalidRaise } from './invalid-raise';
import { invalidStatement } from './invalid-statement';
import { misplacedJump } from './misplaced-jump';
import { notAssignable } from './not-assignable';
import { unrelatedClasses } from './unrelated-classes';
import { variableRequired } from './variable-required';

export const statementsRules: RuleFamily = {
  title: 'Expressions and statements',
  rules: [
    constantExpected,
    divisionByZero,
    duplicateCaseLabel,
    duplicateSetElement,
    invalidCase,
    invalidInitializer,
    invalidIntrinsicArgument,
    invalidLabel,
    invalidLoopCounter,
    invalidOperand,
    invalidRaise,
    invalidStatement,
    misplacedJump,
    notAssignable,
    unrelatedClasses,
    variableRequired,
  ],
};
