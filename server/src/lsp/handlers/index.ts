import type { Handler } from '../session';
import { diagnostics } from './diagnostics';

export const handlers: readonly Handler[] = [diagnostics];
