import assert from 'node:assert/strict';
import { LSPErrorCodes } from 'vscode-languageserver';
import { Scheduler } from '../../server/src/lsp/scheduler';

/** The first round of its work lasts until it is paused, and an edit comes in that pause. */
function interruptedWork() {
  let revision = 0;
  const rounds: number[] = [];
  function* work() {
    const seen = revision;
    rounds.push(seen);
    if (seen === 0) setImmediate(() => revision++);
    while (seen === 0) {
      assert.equal(revision, seen, 'The work went on after an edit.');
      yield;
    }
    return seen;
  }
  return { scheduler: new Scheduler(() => revision), work, rounds };
}

describe('work that an edit interrupts', () => {
  it('starts again on the new text', async () => {
    const { scheduler, work, rounds } = interruptedWork();
    assert.equal(await scheduler.run(work), 1);
    assert.deepEqual(rounds, [0, 1]);
  });

  it('is dropped where it was about the old text', async () => {
    const { scheduler, work, rounds } = interruptedWork();
    await assert.rejects(scheduler.run(work, { isOutdated: () => true }), { code: LSPErrorCodes.ContentModified });
    assert.deepEqual(rounds, [0]);
  });
});
