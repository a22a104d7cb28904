import type { Handler } from '../session';
import { codeActions } from './code-actions';
import { completion } from './completion';
import { diagnostics } from './diagnostics';
import { display } from './display';
import { hover } from './hover';
import { information } from './information';
import { navigation } from './navigation';
import { signatureHelp } from './signature-help';

export const handlers: readonly Handler[] = [
  // What is wrong, and mending it.
  diagnostics,
  codeActions,
  // Reading.
  hover,
  display,
  information,
  navigation,
  // Writing.
  completion,
  signatureHelp,
];
