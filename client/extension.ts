// The extension starts the server and shows what the standard protocol has no place for.
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { createClient, restart } from './server';

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const created = createClient(context);
  client = created;
  context.subscriptions.push(vscode.commands.registerCommand('pascalLens.restart', () => restart(created)));
  await created.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.dispose();
}
