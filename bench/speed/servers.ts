// The rows that a language server answers.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Location } from 'vscode-languageserver';
import { LspClient, productCommand } from '../../test/support/lsp-client';
import { Editing, type Server } from './editing';
import { emptyCache, inTurns, megabytesOf, memoryRow, quantile, timeRow, type Row } from './measure';

export interface Setting {
  readonly server: Server;
  readonly passrc: string;
  readonly lazarus: string;
  /** Gives the milliseconds that fpc takes for pasresolver.pp. */
  readonly compileResolver: () => number;
  readonly runs: number;
}

/** Long enough for a server to write its cache once it is idle. */
const idleMs = 4000;

function openResolver({ server, passrc }: Setting): Promise<Editing> {
  return Editing.launch(server, passrc, join(passrc, 'src', 'pasresolver.pp'));
}

export async function* launchRows(setting: Setting): AsyncGenerator<Row> {
  const launch = async (stayMs = 0): Promise<number> => {
    const { client, launchMs } = await openResolver(setting);
    await sleep(stayMs);
    await client.stop();
    return launchMs;
  };
  const cold = await inTurns(setting.runs, setting.compileResolver, () => (emptyCache(), launch()));
  yield timeRow('Launch to first cross-unit definition, no cache', cold.ms, cold.compileMs, 1.3);
  await launch(idleMs);
  const warm = await inTurns(setting.runs, setting.compileResolver, launch);
  yield timeRow('The same, with a cache', warm.ms, warm.compileMs, 0.7);
}

/** Each run is a new server, so that its first edit and its cold code count. A figure is the median over the runs. */
export async function* editRows(setting: Setting): AsyncGenerator<Row> {
  const runs: Row[][] = [];
  while (runs.length < setting.runs) runs.push(await editOnce(setting));
  for (const index of runs[0]?.keys() ?? []) {
    const rows = runs.flatMap((run) => run[index] ?? []).sort((one, other) => one.value - other.value);
    yield* rows.slice(rows.length >> 1, (rows.length >> 1) + 1);
  }
}

async function editOnce(setting: Setting): Promise<Row[]> {
  const compileMs = setting.compileResolver();
  const editing = await openResolver(setting);
  const rows: Row[] = [];
  for (const method of ['definition', 'hover', 'completion']) {
    const times = await editing.timesAfterEdits(method);
    rows.push(timeRow(`Edit, then ${method}: median of ${times.length}`, quantile(times, 0.5), compileMs, 0.025));
    rows.push(timeRow(`Edit, then ${method}: p95`, quantile(times, 0.95), compileMs, 0.05));
  }
  const times = await editing.timesAfterEdits('diagnostic');
  rows.push(
    timeRow(`Edit, then the file's diagnostics: median of ${times.length}`, quantile(times, 0.5), compileMs, 0.05),
  );
  rows.push(memoryRow('Peak memory, pasresolver.pp', editing.peakMegabytes, 300));
  if (await awaitIndex(setting.server, editing.client))
    rows.push(memoryRow('The same, once its package is indexed', editing.peakMegabytes, 300));
  await editing.client.stop();
  return rows;
}

/** Pascal Lens indexes once it is idle, and says when it is done. False for another server. */
async function awaitIndex({ command }: Server, client: LspClient): Promise<boolean> {
  if (command === productCommand) await client.next('pascalLens/indexed');
  return command === productCommand;
}

export async function* memoryRows({ server, lazarus }: Setting): AsyncGenerator<Row> {
  const root = join(lazarus, 'components', 'synedit');
  const editing = await Editing.launch(server, root, join(root, 'synedit.pp'));
  for (const method of ['hover', 'completion', 'diagnostic']) await editing.timesAfterEdits(method);
  yield memoryRow('Peak memory, synedit.pp over the LCL', editing.peakMegabytes, 300);
  await editing.churn(2000);
  const early = editing.peakMegabytes;
  await editing.churn(10_000);
  const late = editing.peakMegabytes;
  const figure = `${early.toFixed(0)} to ${late.toFixed(0)} MB`;
  yield { work: 'Peak memory, before and after 10,000 more edits', figure, value: late / early, target: 1.1 };
  if (await awaitIndex(server, editing.client))
    yield memoryRow('The same, once its folder is indexed', editing.peakMegabytes, 300);
  await editing.client.stop();
}

export async function* referenceRows({ server, lazarus, compileResolver, runs }: Setting): AsyncGenerator<Row> {
  const client = await LspClient.start(join(lazarus, 'ide'), server);
  await client.open('main.pp');
  const document = client.textDocument('main.pp');
  const position = document.positionAt(document.getText().search(/(?<=\.)Free;/));
  const params = { textDocument: client.document('main.pp'), position, context: { includeDeclaration: true } };
  const hover = async (): Promise<number> => {
    // Longer than the index waits for quiet, so that each request meets it at work.
    await sleep(600);
    const start = performance.now();
    await client.request('textDocument/hover', params);
    return performance.now() - start;
  };
  await hover();
  const waits: number[] = [];
  while (waits.length < 40) waits.push(await hover());
  const compileMs = compileResolver();
  yield timeRow('Hover while ide/lazarus.lpi is indexed: median of 40', quantile(waits, 0.5), compileMs);
  yield timeRow('The same: p95', quantile(waits, 0.95), compileMs);
  await awaitIndex(server, client);
  let count = 0;
  const found = await inTurns(runs, compileResolver, async () => {
    const start = performance.now();
    count = (await client.request<Location[] | null>('textDocument/references', params).catch(() => null))?.length ?? 0;
    return count === 0 ? NaN : performance.now() - start;
  });
  yield timeRow(`The ${count} references to TObject.Free, once indexed`, found.ms, found.compileMs, 1.5);
  yield memoryRow('Peak memory, ide/lazarus.lpi', megabytesOf(client.process.pid, 'VmHWM'), 1024);
  await client.stop();
}
