// The menu behind the status item. A choice is saved in the workspace folder's settings.
import { basename } from 'node:path';
import { parse } from 'jsonc-parser';
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Status } from '../server/src/lsp/extensions';
import { showReport } from './pages';
import { request } from './server';

/** The first key is what was chosen. An undefined value removes the setting. */
type Settings = Partial<Record<'project' | 'configuration', string>>;

interface Choice extends vscode.QuickPickItem {
  run?: () => Thenable<unknown>;
}

async function keysIn(file: vscode.Uri): Promise<string[]> {
  try {
    // As a document, so that the editor decodes it.
    return Object.keys(parse((await vscode.workspace.openTextDocument(file)).getText()) ?? {});
  } catch {
    return [];
  }
}

async function save(folder: vscode.WorkspaceFolder, settings: Settings): Promise<void> {
  const file = vscode.Uri.joinPath(folder.uri, 'pascal-lens.json');
  const [chosen = ''] = Object.keys(settings);
  if ((await keysIn(file)).includes(chosen)) {
    await vscode.window.showTextDocument(file);
    void vscode.window.showInformationMessage(`pascal-lens.json sets "${chosen}", so change it there.`);
    return;
  }
  const configuration = vscode.workspace.getConfiguration('pascalLens', folder);
  for (const [key, value] of Object.entries(settings)) {
    await configuration.update(key, value, vscode.ConfigurationTarget.WorkspaceFolder);
  }
}

function section(label: string, choices: Choice[]): Choice[] {
  return choices.length > 0 ? [{ label, kind: vscode.QuickPickItemKind.Separator }, ...choices] : [];
}

function settingChoices(folder: vscode.WorkspaceFolder, status: Status): Choice[] {
  const choice = (label: string, isCurrent: boolean, settings: Settings): Choice => ({
    label,
    iconPath: new vscode.ThemeIcon(isCurrent ? 'check' : 'blank'),
    run: () => save(folder, settings),
  });
  const configurations = status.configurations.map((configuration) =>
    choice(configuration, configuration === status.configuration, { configuration }),
  );
  // A configuration belongs to its project, so a change of project forgets it.
  const projects = status.projects.map((path): Choice => {
    const project = vscode.workspace.asRelativePath(path, false);
    const item = choice(basename(path), path === status.project, { project, configuration: undefined });
    return project === item.label ? item : { ...item, description: project };
  });
  if (vscode.workspace.getConfiguration('pascalLens', folder).get('project')) {
    projects.push(
      choice('Choose for each file automatically', false, { project: undefined, configuration: undefined }),
    );
  }
  return [...section('Configuration', configurations), ...section('Project', projects)];
}

export async function switchProject(client: LanguageClient, document: vscode.TextDocument): Promise<void> {
  const status = await request(client, 'pascalLens/status', { uri: document.uri.toString() });
  const folder = vscode.workspace.getWorkspaceFolder(document.uri);
  const choices = [
    ...(folder ? settingChoices(folder, status) : []),
    ...section('', [
      { label: 'Show project report', iconPath: new vscode.ThemeIcon('info'), run: () => showReport(document) },
      {
        label: 'Set the compiler, target or library',
        iconPath: new vscode.ThemeIcon('gear'),
        run: () => vscode.commands.executeCommand('workbench.action.openSettings', 'pascalLens'),
      },
    ]),
  ];
  const options = { placeHolder: 'Switch project or configuration', matchOnDescription: true };
  await (await vscode.window.showQuickPick(choices, options))?.run?.();
}
