import { unique } from '../collections';
import type { Task } from './tasks';
import { UsageError } from './usage-error';
import { relativePath } from './wording';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export function parseShard(written: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(written)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`--shard needs I/N with I from 1 to N, as in 2/4, but got "${written}".`);
}

/** Deals the units out by path alone, so that jobs on different machines agree on who checks what. */
export function tasksOfShard(tasks: readonly Task[], { index, count }: Shard): Task[] {
  const paths = unique(tasks.map(({ path }) => relativePath(path))).sort();
  const own = new Set(paths.filter((_, position) => position % count === index - 1));
  return tasks.filter(({ path }) => own.has(relativePath(path)));
}
