/** Long work that yields now and then, so that a server can answer other requests or give up. It must not go on after an edit. */
export type Steps<Result> = Generator<void, Result>;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
