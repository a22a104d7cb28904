import type { RuleFamily } from '../rule';
import { circularUses } from './circular-uses';
import { declarationMismatch } from './declaration-mismatch';
import { duplicateIdentifier } from './duplicate-identifier';
import { incompleteType } from './incomplete-type';
import { invalidAncestor } from './invalid-ancestor';
import { invalidDirective } from './invalid-directive';
import { invalidGeneric } from './invalid-generic';
import { invalidHeading } from './invalid-heading';
import { invalidMember } from './invalid-member';
import { invalidOperatorOverload } from './invalid-operator-overload';
import { invalidOverride } from './invalid-override';
import { invalidProperty } from './invalid-property';
import { invalidType } from './invalid-type';
import { invalidVariable } from './invalid-variable';
import { missingBody } from './missing-body';
import { unimplementedMethod } from './unimplemented-method';
import { unitNameMismatch } from './unit-name-mismatch';
import { unmetConstraint } from './unmet-constraint';
import { unsupportedSyntax } from './unsupported-syntax';

export const declarationsRules: RuleFamily = {
  title: 'Declarations',
  rules: [
    duplicateIdentifier,
    missingBody,
    declarationMismatch,
    incompleteType,
    invalidAncestor,
    invalidOverride,
    unimplementedMethod,
    invalidMember,
    invalidProperty,
    invalidHeading,
    invalidDirective,
    invalidOperatorOverload,
    invalidGeneric,
    unmetConstraint,
    invalidType,
    invalidVariable,
    circularUses,
    unitNameMismatch,
    unsupportedSyntax,
  ],
};
