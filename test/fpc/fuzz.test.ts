import assert from 'node:assert/strict';
import { fuzz } from '../../bench/fuzz/run';

describe('random edits of real units', () => {
  it('give no fault, and the same answers as a fresh analysis', async () => {
    const failures: string[] = [];
    const folder = '/usr/share/fpcsrc/3.2.2/packages/fcl-json/src';
    const counts = await fuzz({
      folder,
      edits: 1000,
      seed: 1,
      maxLength: 40_000,
      onFailure: (each) => failures.push(each),
    });
    assert.deepEqual(failures, []);
    assert.equal(counts.comparisons, 50);
  }).timeout(600_000);
});
