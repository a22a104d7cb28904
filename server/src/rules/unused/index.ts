import type { RuleFamily } from '../rule';
import { unreachableCode } from './unreachable-code';
import { unusedPrivateMember } from './unused-private-member';
import { unusedUnit } from './unused-unit';
import { unusedVariable } from './unused-variable';

export const unusedRules: RuleFamily = {
  title: 'Unused code',
  rules: [unreachableCode, unusedVariable, unusedPrivateMember, unusedUnit],
};
