import type { RuleFamily } from '../rule';
import { addressOfPointer } from './address-of-pointer';
import { bracketDigraph } from './bracket-digraph';
import { chainedAssignment } from './chained-assignment';
import { comparisonAsStatement } from './comparison-as-statement';
import { incompatibleTypes } from './incompatible-types';
import { invalidCast } from './invalid-cast';
import { pointerMath } from './pointer-math';
import { setAsCaseLabel } from './set-as-case-label';
import { setTooLarge } from './set-too-large';
import { sparseEnumIndex } from './sparse-enum-index';
import { stringNarrowing } from './string-narrowing';
import { structuredLiteral } from './structured-literal';
import { unsafeOverlay } from './unsafe-overlay';
import { varParameterType } from './var-parameter-type';

export const typesRules: RuleFamily = {
  title: 'Types',
  rules: [
    addressOfPointer,
    bracketDigraph,
    chainedAssignment,
    comparisonAsStatement,
    incompatibleTypes,
    invalidCast,
    pointerMath,
    setAsCaseLabel,
    setTooLarge,
    sparseEnumIndex,
    stringNarrowing,
    structuredLiteral,
    unsafeOverlay,
    varParameterType,
  ],
};
