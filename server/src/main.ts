// The one entry of the bundle: the language server, the command line, or one of its worker threads.
import { isMainThread } from 'node:worker_threads';

async function main(args: readonly string[]): Promise<void> {
  if (!isMainThread) return (await import('./cli/worker')).runWorker();
  if (args.includes('--stdio') || args.includes('--node-ipc')) return (await import('./lsp/process')).serveProcess();
  process.exitCode = await (await import('./cli/command-line')).runCommandLine(args);
}

void main(process.argv.slice(2));
