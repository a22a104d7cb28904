// Settings for V8, the JavaScript engine. They change speed and memory, and nothing else.
import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/**
 * Left alone, a heap grows to four times what is in use, and each edit of a large file leaves megabytes behind. So a
 * server's may grow freely up to this size, and past it by a tenth between two collections.
 */
const roomyHeapBytes = 100 * 2 ** 20;
const growthPercent = { least: 10, most: 100 };

/** 0 leaves it to the engine. */
let growth = 0;

function applyFlags(): void {
  // Inlining doubles the optimizing compiler's work, which a run of this length does not earn back.
  setFlagsFromString(`--no-turbo-inlining --heap-growing-percent=${growth}`);
}

function fitGrowthToHeap(): void {
  const roomy = Math.round(100 * (roomyHeapBytes / getHeapStatistics().used_heap_size - 1));
  growth = Math.min(Math.max(roomy, growthPercent.least), growthPercent.most);
  applyFlags();
}

export function tuneEngine(isServer: boolean): void {
  if (!isServer) return applyFlags();
  fitGrowthToHeap();
  new PerformanceObserver(fitGrowthToHeap).observe({ entryTypes: ['gc'] });
}

export function underDefaultFlags<Result>(action: () => Result): Result {
  setFlagsFromString('--turbo-inlining --heap-growing-percent=0');
  try {
    return action();
  } finally {
    applyFlags();
  }
}
