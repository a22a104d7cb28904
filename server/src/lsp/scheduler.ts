// Shares the one thread: long work runs in slices, with the client's messages read between them.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver';
import type { Steps } from '../features/steps';

/** Short enough that a keystroke does not wait noticeably. */
const sliceMilliseconds = 6;

/** One step of background work can be a whole file, so it keeps away from someone who is typing. */
const quietMilliseconds = 400;

export interface RunOptions {
  readonly token?: CancellationToken;
  /** Waits until the client has been quiet for a moment and no request is being worked on. */
  readonly isBackground?: boolean;
  /** Asked after a change. If true the work is dropped; otherwise it starts again. */
  readonly isOutdated?: () => boolean;
}

export class Scheduler {
  private lastActivity = performance.now();
  private running = 0;
  private isStopped = false;

  /** `revision` changes whenever paused work may no longer go on. */
  constructor(private readonly revision: () => number) {}

  noteActivity(): void {
    this.lastActivity = performance.now();
  }

  stop(): void {
    this.isStopped = true;
  }

  /** Rejects with a ResponseError when the work is cancelled or outdated. */
  async run<Result>(start: () => Steps<Result>, options: RunOptions = {}): Promise<Result> {
    const weight = options.isBackground ? 0 : 1;
    this.running += weight;
    try {
      return await this.runSlices(start, options);
    } finally {
      this.running -= weight;
    }
  }

  private async runSlices<Result>(start: () => Steps<Result>, options: RunOptions): Promise<Result> {
    let steps: Steps<Result> | undefined;
    let revision = this.revision();
    for (;;) {
      if (options.isBackground) await this.quiet();
      if (this.isStopped || options.token?.isCancellationRequested)
        throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
      if (revision !== this.revision()) {
        if (options.isOutdated?.()) throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed.');
        steps = undefined;
      }
      steps ??= start();
      const deadline = performance.now() + sliceMilliseconds;
      do {
        const step = steps.next();
        if (step.done) return step.value;
      } while (performance.now() < deadline);
      revision = this.revision();
      await nextTurn();
    }
  }

  /** Waits as background work does. */
  async quiet(): Promise<void> {
    while (!this.isStopped) {
      const wait = this.running > 0 ? quietMilliseconds : this.lastActivity + quietMilliseconds - performance.now();
      if (wait <= 0) return;
      await sleep(wait, undefined, { ref: false });
    }
  }
}
