import type { RuleFamily } from '../rule';
import { abstractInstantiation } from './abstract-instantiation';
import { constantComparison } from './constant-comparison';
import { constructorOnInstance } from './constructor-on-instance';
import { destructorWithoutInherited } from './destructor-without-inherited';
import { destructorWithoutOverride } from './destructor-without-override';
import { exceptionNotRaised } from './exception-not-raised';
import { formatMismatch } from './format-mismatch';
import { loopPastEnd } from './loop-past-end';
import { objectLeak } from './object-leak';
import { pointerTruncation } from './pointer-truncation';
import { raiseCaughtException } from './raise-caught-exception';
import { resultNotSet } from './result-not-set';
import { straySemicolon } from './stray-semicolon';
import { uninitializedVariable } from './uninitialized-variable';
import { useAfterFree } from './use-after-free';

export const bugsRules: RuleFamily = {
  title: 'Bugs that compile',
  rules: [
    uninitializedVariable,
    resultNotSet,
    useAfterFree,
    objectLeak,
    exceptionNotRaised,
    raiseCaughtException,
    constructorOnInstance,
    destructorWithoutOverride,
    destructorWithoutInherited,
    formatMismatch,
    loopPastEnd,
    constantComparison,
    pointerTruncation,
    abstractInstantiation,
    straySemicolon,
  ],
};
