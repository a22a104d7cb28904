// Asks a server for code actions, and applies them.
import assert from 'node:assert/strict';
import type { CodeAction, TextDocumentPositionParams } from 'vscode-languageserver';
import type { LspClient } from './lsp-client';

export function actionsAt(client: LspClient, { textDocument, position }: TextDocumentPositionParams, only?: string[]) {
  const params = { textDocument, range: { start: position, end: position }, context: { diagnostics: [], only } };
  return client.request<CodeAction[]>('textDocument/codeAction', params);
}

export async function actionAt(client: LspClient, cursor: TextDocumentPositionParams, title: RegExp, only?: string[]) {
  const actions = await actionsAt(client, cursor, only);
  const action = actions.find((each) => title.test(each.title));
  assert.ok(action, `no ${title} among: ${actions.map((each) => each.title).join('; ')}`);
  return action;
}

/** Applies the action that is offered at the first place of a file that holds `marker`, and gives the new text. */
export async function applyAt(client: LspClient, name: string, marker: string, title: RegExp) {
  const document = client.textDocument(name);
  const offset = document.getText().indexOf(marker);
  assert.ok(offset >= 0, `${name} does not hold ${marker}`);
  const cursor = { textDocument: client.document(name), position: document.positionAt(offset) };
  const text = client.textAfter((await actionAt(client, cursor, title)).edit, name);
  await client.open(name, text);
  return text;
}
