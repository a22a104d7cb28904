import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { completeClassKind } from '../server/src/lsp/extensions';
import { showReport } from './pages';
import { isPascal, request, restart } from './server';
import { switchProject } from './switch-project';

async function goToCounterpart(client: LanguageClient, { document, selection }: vscode.TextEditor): Promise<void> {
  const params = client.code2ProtocolConverter.asTextDocumentPositionParams(document, selection.active);
  const found = await request(client, 'pascalLens/counterpart', params);
  if (!found) {
    vscode.window.setStatusBarMessage('There is no routine here with a separate declaration and body.', 4000);
    return;
  }
  const { uri, range } = client.protocol2CodeConverter.asLocation(found);
  await vscode.window.showTextDocument(uri, { selection: new vscode.Range(range.start, range.start) });
}

export function registerCommands(client: LanguageClient): vscode.Disposable {
  const inPascalEditor = (command: string, run: (editor: vscode.TextEditor) => Thenable<unknown>): vscode.Disposable =>
    vscode.commands.registerCommand(command, () => {
      const editor = vscode.window.activeTextEditor;
      if (editor && isPascal(editor.document)) return run(editor);
      void vscode.window.showInformationMessage('Open a Pascal file first.');
      return undefined;
    });
  return vscode.Disposable.from(
    inPascalEditor('pascalLens.switchProject', (editor) => switchProject(client, editor.document)),
    inPascalEditor('pascalLens.showReport', (editor) => showReport(editor.document)),
    inPascalEditor('pascalLens.goToCounterpart', (editor) => goToCounterpart(client, editor)),
    inPascalEditor('pascalLens.completeClass', () =>
      vscode.commands.executeCommand('editor.action.codeAction', { kind: completeClassKind, apply: 'first' }),
    ),
    vscode.commands.registerCommand('pascalLens.restart', () => restart(client)),
  );
}
