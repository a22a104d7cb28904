// Read-only markdown pages that the server writes: a rule's explanation, and the project report.
import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { ruleScheme } from '../server/src/lsp/extensions';
import { request } from './server';

const reportScheme = 'pascal-lens-report';
const reportChanged = new vscode.EventEmitter<vscode.Uri>();

export function servePages(client: LanguageClient): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.workspace.registerTextDocumentContentProvider(ruleScheme, {
      provideTextDocumentContent: (page) =>
        request(client, 'pascalLens/explain', { rule: posix.basename(page.path, '.md') }),
    }),
    vscode.workspace.registerTextDocumentContentProvider(reportScheme, {
      onDidChange: reportChanged.event,
      provideTextDocumentContent: (page) => request(client, 'pascalLens/report', { uri: page.query }),
    }),
  );
}

export async function showReport({ uri }: vscode.TextDocument): Promise<void> {
  const path = `/${posix.basename(uri.path)} report.md`;
  const page = vscode.Uri.from({ scheme: reportScheme, path, query: uri.toString() });
  reportChanged.fire(page);
  await vscode.commands.executeCommand('markdown.showPreviewToSide', page);
}
