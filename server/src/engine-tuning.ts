// Settings for V8, the JavaScript engine. They change speed and memory, and nothing else.
import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/**
 * Left alone, a heap grows to four times what is in use, and each edit of a large file leaves megabytes behind. So a
 * server's may grow freely up to this size, and past it by a tenth between two collections.
 */
const roomyHeapBytes = 100 * 2 ** 20;
const growthPercent = { least: 10, most: 100 };

/**
 * How much a function runs before it is optimized. At the engine's own value, the optimizing compiler takes a third of
 * a check's processor time, and holds up answers. Only Node 20 has this setting.
 */
const budgets = { engine: 67_584, server: 200_000, commandLine: 400_000 };

interface Flags {
  /** Inlining doubles the optimizing compiler's work, which a run of this length does not earn back. */
  inlines: boolean;
  budget: number;
  /** In percent. 0 leaves it to the engine. */
  growth: number;
}

const defaults: Readonly<Flags> = { inlines: true, budget: budgets.engine, growth: 0 };
let current = defaults;

function setFlags({ inlines, budget, growth }: Flags): void {
  setFlagsFromString(`--${inlines ? '' : 'no-'}turbo-inlining --heap-growing-percent=${growth}`);
  if (process.versions.node.startsWith('20.')) setFlagsFromString(`--interrupt-budget=${budget}`);
}

function fitGrowthToHeap(): void {
  const roomy = Math.round(100 * (roomyHeapBytes / getHeapStatistics().used_heap_size - 1));
  const growth = Math.min(Math.max(roomy, growthPercent.least), growthPercent.most);
  if (growth !== current.growth) setFlags((current = { ...current, growth }));
}

export function tuneEngine(isServer: boolean): void {
  setFlags((current = { ...defaults, inlines: false, budget: isServer ? budgets.server : budgets.commandLine }));
  if (!isServer) return;
  fitGrowthToHeap();
  new PerformanceObserver(fitGrowthToHeap).observe({ entryTypes: ['gc'] });
}

export function underDefaultFlags<Result>(action: () => Result): Result {
  setFlags(defaults);
  try {
    return action();
  } finally {
    setFlags(current);
  }
}
