// The commands and their flags.
import { Command, CommanderError, Option } from 'commander';
import { suggest } from '../project/suggestion';
import { check, type CheckOptions } from './check';
import { severities } from './finding';
import { formats } from './formats';
import { settingOptions, settingsFrom } from './setting-flags';
import { write } from './terminal';
import { exitCodes, UsageError } from './usage-error';

function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  const option = new Option(flags, description).choices(choices);
  return option.argParser((value) => {
    if (choices.includes(value.toLowerCase())) return value.toLowerCase();
    throw new UsageError(`Unknown value "${value}" for ${option.long}.${suggest(value, choices)}`);
  });
}

function parseJobs(value: string): number {
  if (/^[1-9]\d?$/.test(value)) return Number(value);
  throw new UsageError(`--jobs needs a number from 1 to 99, but got "${value}".`);
}

function addCheck(program: Command, finish: (exitCode: number) => void): void {
  const command = program
    .command('check')
    .description('Report compile errors and pitfalls.')
    .argument('[paths...]', 'Files, folders or project files. By default, the current folder.')
    .addOption(choiceOption('--format <name>', 'How to print the report.', Object.keys(formats)).default('text'))
    .addOption(
      choiceOption('--fail-on <severity>', 'The least severity that exits with 1.', [...severities, 'never']).default(
        'error',
      ),
    )
    .addOption(choiceOption('--min-severity <severity>', 'The least severity to list.', severities))
    .option('--unresolved', 'Also list the names that were not resolved and the units that were not found.')
    .option('--jobs <count>', 'How many threads to use. By default, as many as pay.', parseJobs)
    .optionsGroup('Settings, which win over pascal-lens.json:');
  for (const option of settingOptions()) command.addOption(option);
  command.action(async (paths: string[], options: CheckOptions & Record<string, unknown>) =>
    finish(await check(paths, settingsFrom(options), options)),
  );
}

/** Returns the exit code, once all output has been written. */
export async function runCommandLine(args: readonly string[]): Promise<number> {
  let exitCode: number = exitCodes.passed;
  const program = new Command('pascal-lens')
    .description('Checks Delphi and Free Pascal code, with no compiler needed.')
    .exitOverride();
  addCheck(program, (code) => (exitCode = code));
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? exitCodes.passed : exitCodes.wrongUsage;
    if (!(error instanceof UsageError)) throw error;
    await write(process.stderr, `${error.message.replace(/^/gm, 'error: ')}\n`);
    return exitCodes.wrongUsage;
  }
}
