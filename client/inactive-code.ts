// Dims the code that conditional compilation leaves out.
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { keepFresh } from './refresh';
import { isPascal, requestAbout } from './server';

export function dimInactiveCode(client: LanguageClient): vscode.Disposable {
  const dimmed = vscode.window.createTextEditorDecorationType({
    opacity: '0.5',
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  const refresher = keepFresh(client, async (isStale) => {
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      const isWanted =
        isPascal(document) && vscode.workspace.getConfiguration('pascalLens', document).get('dimInactiveCode');
      const ranges = isWanted ? await requestAbout(client, 'pascalLens/inactiveRanges', document) : undefined;
      if (isStale()) return;
      editor.setDecorations(dimmed, ranges?.map((range) => client.protocol2CodeConverter.asRange(range)) ?? []);
    }
  });
  return vscode.Disposable.from(refresher, dimmed);
}
