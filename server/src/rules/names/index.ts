import type { RuleFamily } from '../rule';
import { ambiguousOverload } from './ambiguous-overload';
import { argumentCount } from './argument-count';
import { circularDeclaration } from './circular-declaration';
import { instanceRequired } from './instance-required';
import { invalidCapture } from './invalid-capture';
import { invalidInherited } from './invalid-inherited';
import { likelyUndeclared } from './likely-undeclared';
import { memberNotVisible } from './member-not-visible';
import { missingAddressOperator } from './missing-address-operator';
import { noMatchingOverload } from './no-matching-overload';
import { typeArgumentCount } from './type-argument-count';
import { typeExpected } from './type-expected';
import { undeclaredIdentifier } from './undeclared-identifier';
import { valueExpected } from './value-expected';
import { writeOnlyProperty } from './write-only-property';

export const namesRules: RuleFamily = {
  title: 'Names and calls',
  rules: [
    ambiguousOverload,
    argumentCount,
    circularDeclaration,
    instanceRequired,
    invalidCapture,
    invalidInherited,
    likelyUndeclared,
    memberNotVisible,
    missingAddressOperator,
    noMatchingOverload,
    typeArgumentCount,
    typeExpected,
    undeclaredIdentifier,
    valueExpected,
    writeOnlyProperty,
  ],
};
