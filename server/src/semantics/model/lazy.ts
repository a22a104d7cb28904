/** Computes once, on first use. A use during the computation is a cycle in the source, and gets `inCycle`. */
export function lazy<T>(compute: () => T, inCycle: T): () => T {
  let value = inCycle;
  let isStarted = false;
  return () => {
    if (!isStarted) {
      isStarted = true;
      value = compute();
    }
    return value;
  };
}
