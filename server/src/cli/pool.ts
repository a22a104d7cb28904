// Shares the tasks between this thread and worker threads.
import { availableParallelism, totalmem } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Task } from './tasks';
import type { UnitChecker, UnitResult } from './unit-checker';
import { takeTasks, type Work, type WorkerMessage } from './worker';

/** Each thread compiles the engine and reads the library anew, which costs about as much as checking this many bytes. */
const bytesPerThread = 750_000;
const memoryPerThread = 2 ** 30;
const maxAutomaticThreads = 8;

export interface PoolOptions {
  /** Undefined for as many as pay. */
  readonly jobs: number | undefined;
  onProgress(done: number): void;
  onNotice(notice: string): void;
}

function threadsThatPay(tasks: readonly Task[]): number {
  const bytes = tasks.reduce((sum, { size }) => sum + size, 0);
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const limits = [bytes / bytesPerThread, availableParallelism(), memory / memoryPerThread];
  return Math.floor(Math.min(...limits, maxAutomaticThreads));
}

/** The results are in the order of the tasks, whichever thread took each. */
export async function runTasks(
  checker: UnitChecker,
  plan: Omit<Work, 'next'>,
  options: PoolOptions,
): Promise<UnitResult[]> {
  const { tasks } = plan;
  const { jobs = threadsThatPay(tasks) } = options;
  const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const work: Work = { ...plan, next };
  const results = new Map<number, UnitResult>();
  const allDone = new AbortController();
  const record = ([index, result]: WorkerMessage): void => {
    options.onProgress(results.set(index, result).size);
    if (results.size === tasks.length) allDone.abort();
  };
  const workers = Array.from({ length: Math.min(jobs, tasks.length) - 1 }, () => {
    const worker = new Worker(__filename, { workerData: work });
    worker.on('message', record);
    worker.on('error', (error) => options.onNotice(`A worker thread failed, and others do its work: ${error.message}`));
    allDone.signal.addEventListener('abort', () => void worker.terminate());
    return new Promise((resolve) => worker.on('exit', resolve));
  });
  for (const [index, task] of takeTasks(work)) {
    record([index, checker.check(task)]);
    await setImmediate();
  }
  await Promise.all(workers);
  return tasks.map((task, index) => results.get(index) ?? checker.check(task));
}
