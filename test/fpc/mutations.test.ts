import assert from 'node:assert/strict';
import { describeTrial, isCaught, isFalselyRefused, isNoticedLate, runTrials } from '../../bench/mutations/trial';

describe('mistakes made on purpose in fcl-json', () => {
  it('get an error where Free Pascal gives its first or a token earlier, and none where it accepts them', async function () {
    this.timeout(300_000);
    const folders = ['/usr/share/fpcsrc/3.2.2/packages/fcl-json/src'];
    const trials = await runTrials({ folders, count: 60, seed: 1 });
    const refused = trials.filter(({ refusal }) => refusal);
    const missed = refused.filter((trial) => !isCaught(trial) && !isNoticedLate(trial));
    assert.ok(refused.length >= 40, `Only ${refused.length} mutants are refused.`);
    assert.ok(missed.length <= refused.length * 0.05, missed.map(describeTrial).join('\n'));
    assert.deepEqual(trials.filter(isFalselyRefused).map(describeTrial), []);
  });
});
