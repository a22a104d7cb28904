import type { RuleFamily } from '../rule';
import { constantOutOfRange } from './constant-out-of-range';
import { emptyLoop } from './empty-loop';
import { loopBoundConversion } from './loop-bound-conversion';
import { overflowBeforeWidening } from './overflow-before-widening';
import { redundantLoopGuard } from './redundant-loop-guard';

export const overflowRules: RuleFamily = {
  title: 'Overflow',
  rules: [overflowBeforeWidening, constantOutOfRange, loopBoundConversion, emptyLoop, redundantLoopGuard],
};
