import { createConnection } from 'vscode-languageserver/node';
import { describeFault } from './faults';
import { serve } from './server';

/** Serves on the transport that the process's arguments name. */
export function serveProcess(): void {
  const connection = createConnection();
  process.on('unhandledRejection', (fault) => connection.console.error(describeFault('A background task', fault)));
  serve(connection);
}
