// Measures how many of the mistakes that Free Pascal refuses get an error at its line. Needs `fpc`.
// usage: npx tsx bench/mutations.ts [--count 300] [--seed 1] FOLDER...
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { mutationKinds } from './mutations/mutants';
import { describeTrial, isCaught, isFalselyRefused, isNoticedLate, runTrials, type Trial } from './mutations/trial';

const minCaughtShare = 0.95;

function summarize(label: string, trials: readonly Trial[]): string {
  const refused = trials.filter(({ refusal }) => refusal);
  const caught = refused.filter(isCaught).length;
  const share = ((100 * caught) / Math.max(1, refused.length)).toFixed(1);
  const late = `${refused.filter(isNoticedLate).length} more just before it`;
  const falseErrors = `${trials.filter(isFalselyRefused).length} of ${trials.length - refused.length} accepted have an error`;
  return `${label.padEnd(20)}${caught} of ${refused.length} refused are caught at their line (${share}%), ${late}; ${falseErrors}`;
}

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    options: { count: { type: 'string', default: '300' }, seed: { type: 'string', default: '1' } },
    allowPositionals: true,
  });
  const [count, seed] = [Number(values.count), Number(values.seed)];
  if (positionals.length === 0 || !Number.isInteger(count) || count < 1 || !Number.isInteger(seed)) {
    console.error('usage: mutations.ts [--count NUMBER] [--seed NUMBER] FOLDER...');
    return 2;
  }
  const trials = await runTrials({ folders: positionals.map((folder) => resolve(folder)), count, seed });
  const missed = trials.filter((trial) => trial.refusal && !isCaught(trial));
  const falselyRefused = trials.filter(isFalselyRefused);
  for (const trial of [...missed, ...falselyRefused]) console.log(describeTrial(trial));
  for (const kind of mutationKinds)
    console.log(
      summarize(
        kind,
        trials.filter((trial) => trial.kind === kind),
      ),
    );
  console.log(summarize('all', trials));
  const refused = trials.filter(({ refusal }) => refusal).length;
  return falselyRefused.length === 0 && refused - missed.length >= refused * minCaughtShare ? 0 : 1;
}

main().then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  },
);
