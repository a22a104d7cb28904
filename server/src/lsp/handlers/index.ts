import type { Handler } from '../session';
import { codeActions } from './code-actions';
import { diagnostics } from './diagnostics';
import { hover } from './hover';
import { navigation } from './navigation';

export const handlers: readonly Handler[] = [
  // What is wrong, and mending it.
  diagnostics,
  codeActions,
  // Reading.
  hover,
  navigation,
  // Writing.
];
