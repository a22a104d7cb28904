// Keeps what the client draws in step with the server's analysis.
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { isPascal } from './server';

/** Joins a burst of events into one request. */
const delayMilliseconds = 150;

/** Calls `refresh` whenever its answer may have changed. `isStale` tells it that another call will follow. */
export function keepFresh(
  client: LanguageClient,
  refresh: (isStale: () => boolean) => Promise<void>,
): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  let latest = 0;
  const schedule = (): void => {
    const turn = ++latest;
    clearTimeout(timer);
    timer = setTimeout(() => void refresh(() => turn !== latest), delayMilliseconds);
  };
  const isVisible = (uri: vscode.Uri): boolean =>
    vscode.window.visibleTextEditors.some(({ document }) => document.uri.path === uri.path);
  const scheduleFor = (document: vscode.TextDocument): void => {
    if (isPascal(document)) schedule();
  };
  return vscode.Disposable.from(
    client.onDidChangeState(schedule),
    vscode.window.onDidChangeActiveTextEditor(schedule),
    vscode.window.onDidChangeVisibleTextEditors(schedule),
    vscode.workspace.onDidOpenTextDocument(scheduleFor),
    vscode.workspace.onDidChangeTextDocument(({ document }) => scheduleFor(document)),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('pascalLens') && schedule()),
    // A change on disk, such as to the project file, shows here as the server checking the document again.
    vscode.languages.onDidChangeDiagnostics(({ uris }) => uris.some(isVisible) && schedule()),
    { dispose: () => clearTimeout(timer) },
  );
}
