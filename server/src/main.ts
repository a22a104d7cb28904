// The one entry of the bundle: the language server, the command line, or one of its worker threads.

async function main(args: readonly string[]): Promise<void> {
  if (args.includes('--stdio') || args.includes('--node-ipc')) return (await import('./lsp/process')).serveProcess();
}

void main(process.argv.slice(2));
