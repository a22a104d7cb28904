// Measures the built product against fpc in one run, and other language servers beside it. See `npm run bench -- --help`.
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { productCommand } from '../test/support/lsp-client';
import { checkRows, scalingRows } from './speed/checks';
import type { Server } from './speed/editing';
import { compile, emptyCache, newFolder, printRow } from './speed/measure';
import { editRows, launchRows, memoryRows, referenceRows } from './speed/servers';

const serverGroups = { launch: launchRows, edits: editRows, memory: memoryRows, references: referenceRows };
const groups = { ...serverGroups, check: checkRows, scaling: scalingRows };

/** Debian keeps each version in a folder of its own. */
function newestIn(folder: string): string {
  const versions = existsSync(folder) ? readdirSync(folder).filter((name) => /^\d/.test(name)) : [];
  return join(folder, versions.sort().at(-1) ?? '');
}

const command = new Command('npm run bench --')
  .argument('[fpc-source]', "Free Pascal's source folder", newestIn('/usr/share/fpcsrc'))
  .argument('[lazarus]', "Lazarus's source folder", newestIn('/usr/lib/lazarus'))
  .addOption(new Option('--only <groups...>', 'the rows to measure').choices(Object.keys(groups)))
  .option('--runs <count>', 'runs of which each time is the median', Number, 5)
  .option('--server <command>', 'another language server to measure, as words with blanks between')
  .option('--server-options <json>', 'its initializationOptions')
  .option('--whole-text', 'send it the whole text at each edit')
  .parse();
const options = command.opts<{
  only?: string[];
  runs: number;
  server?: string;
  serverOptions?: string;
  wholeText?: boolean;
}>();

/** The units that it uses are compiled beforehand. */
function resolverCompiler(passrc: string): () => number {
  const [file, output] = [join(passrc, 'src', 'pasresolver.pp'), newFolder()];
  compile(file, ['-B'], output);
  return () => compile(file, [], output);
}

async function main(): Promise<void> {
  const [fpcSource = '', lazarus = ''] = (command.processedArgs as string[]).map((folder) => resolve(folder));
  const passrc = join(fpcSource, 'packages', 'fcl-passrc');
  for (const folder of [passrc, join(lazarus, 'ide')])
    if (!existsSync(folder)) throw new Error(`${folder} is missing.`);
  const compileResolver = resolverCompiler(passrc);
  console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.version}`);
  console.log("Columns: our figure of fpc's, their ratio or MB, and the target.");

  const measure = async (server: Server, available: Partial<typeof groups>): Promise<void> => {
    console.log(`\n${server.command.join(' ')}`);
    for (const [name, rowsOf] of Object.entries(available)) {
      if (options.only && !options.only.includes(name)) continue;
      emptyCache();
      for await (const row of rowsOf({ server, passrc, lazarus, compileResolver, runs: options.runs })) printRow(row);
    }
  };
  await measure({ command: productCommand }, groups);
  if (options.server === undefined) return;
  const initializationOptions = JSON.parse(options.serverOptions ?? '{}') as object;
  const other = { command: options.server.split(' '), initializationOptions, wantsWholeText: options.wholeText };
  await measure(other, serverGroups);
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exit(2);
});
