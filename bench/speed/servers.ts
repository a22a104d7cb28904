// The rows that a language server answers. `compileMs` is fpc's time for pasresolver.pp.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Location } from 'vscode-languageserver';
import { LspClient, productCommand } from '../../test/support/lsp-client';
import { Editing, type Server } from './editing';
import { emptyCache, medianOf, megabytesOf, memoryRow, quantile, timeRow, type Row } from './measure';

export interface Setting {
  readonly server: Server;
  readonly passrc: string;
  readonly lazarus: string;
  readonly compileMs: number;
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
  const cold = await medianOf(setting.runs, () => (emptyCache(), launch()));
  yield timeRow('Launch to first cross-unit definition, no cache', cold, setting.compileMs, 1.3);
  await launch(idleMs);
  yield timeRow('The same, with a cache', await medianOf(setting.runs, launch), setting.compileMs, 0.7);
}

export async function* editRows(setting: Setting): AsyncGenerator<Row> {
  const { compileMs } = setting;
  const editing = await openResolver(setting);
  for (const method of ['definition', 'hover', 'completion']) {
    const times = await editing.timesAfterEdits(method);
    yield timeRow(`Edit, then ${method}: median of ${times.length}`, quantile(times, 0.5), compileMs, 0.025);
    yield timeRow(`Edit, then ${method}: p95`, quantile(times, 0.95), compileMs, 0.05);
  }
  const times = await editing.timesAfterEdits('diagnostic');
  yield timeRow(`Edit, then the file's diagnostics: median of ${times.length}`, quantile(times, 0.5), compileMs, 0.05);
  yield memoryRow('Peak memory, pasresolver.pp', editing.peakMegabytes, 300);
  await editing.client.stop();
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
  await editing.client.stop();
}

export async function* referenceRows({ server, lazarus, compileMs, runs }: Setting): AsyncGenerator<Row> {
  const client = await LspClient.start(join(lazarus, 'ide'), server);
  await client.open('main.pp');
  const document = client.textDocument('main.pp');
  const position = document.positionAt(document.getText().search(/(?<=\.)Free;/));
  const params = { textDocument: client.document('main.pp'), position, context: { includeDeclaration: true } };
  let count = 0;
  const find = async (): Promise<number> => {
    const start = performance.now();
    count = (await client.request<Location[] | null>('textDocument/references', params).catch(() => null))?.length ?? 0;
    return count === 0 ? NaN : performance.now() - start;
  };
  yield timeRow('References in ide/lazarus.lpi, with the indexing', await find(), compileMs);
  // Pascal Lens goes on indexing once it is idle, and says when it is done.
  if (server.command === productCommand) await client.next('pascalLens/indexed');
  const ms = await medianOf(runs, find);
  yield timeRow(`The ${count} references to TObject.Free, once indexed`, ms, compileMs, 1.5);
  yield memoryRow('Peak memory, ide/lazarus.lpi', megabytesOf(client.process.pid, 'VmHWM'), 1024);
  await client.stop();
}
