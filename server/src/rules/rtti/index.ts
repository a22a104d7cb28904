import type { RuleFamily } from '../rule';
import { fieldWithoutRtti } from './field-without-rtti';
import { noTypeInfo } from './no-type-info';
import { publishedWithoutRtti } from './published-without-rtti';
import { rttiKindMismatch } from './rtti-kind-mismatch';
import { rttiVariantAssignment } from './rtti-variant-assignment';

export const rttiRules: RuleFamily = {
  title: 'RTTI',
  rules: [noTypeInfo, publishedWithoutRtti, fieldWithoutRtti, rttiKindMismatch, rttiVariantAssignment],
};
