// Carries out a workspace edit on disk, as an editor that saves at once would.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';

/** Returns the URIs of the files that changed, came or went. */
export function applyOnDisk(edit: WorkspaceEdit): string[] {
  return (edit.documentChanges ?? []).flatMap((change) => {
    if ('edits' in change) {
      const { uri } = change.textDocument;
      const document = TextDocument.create(uri, 'pascal', 1, readFileSync(fileURLToPath(uri), 'utf8'));
      writeFileSync(fileURLToPath(uri), TextDocument.applyEdits(document, change.edits as TextEdit[]));
      return [uri];
    }
    if (change.kind !== 'rename') throw new Error(`Unexpected operation: ${change.kind}`);
    renameSync(fileURLToPath(change.oldUri), fileURLToPath(change.newUri));
    return [change.oldUri, change.newUri];
  });
}
