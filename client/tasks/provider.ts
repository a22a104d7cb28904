// Build tasks for the workspace's projects. A build runs the workspace's code, so it needs trust.
import { dirname, resolve } from 'node:path';
import * as vscode from 'vscode';
import { type BuildDefinition, buildCommandOf, chooseBuildable } from './build-command';

const type = 'pascal';

function createTask(definition: vscode.TaskDefinition & BuildDefinition, folder: vscode.WorkspaceFolder): vscode.Task {
  const { program, args, env, problemMatcher } = buildCommandOf(definition, folder.uri.fsPath, process.env);
  const cwd = dirname(resolve(folder.uri.fsPath, definition.project));
  const execution = new vscode.ProcessExecution(program, args, { cwd, env });
  const task = new vscode.Task(definition, folder, `Build ${definition.project}`, type, execution, problemMatcher);
  task.group = vscode.TaskGroup.Build;
  return task;
}

async function findTasks(folder: vscode.WorkspaceFolder): Promise<vscode.Task[]> {
  const files = await vscode.workspace.findFiles(
    new vscode.RelativePattern(folder, '**/*.{dproj,groupproj,lpi,lpk,dpr,lpr}'),
    '**/{node_modules,backup,__history,__recovery}/**',
  );
  const paths = files.map((file) => vscode.workspace.asRelativePath(file, false));
  return chooseBuildable(paths).map((project) => createTask({ type, project }, folder));
}

function isBuild(definition: vscode.TaskDefinition): definition is vscode.TaskDefinition & BuildDefinition {
  return typeof definition.project === 'string';
}

export function provideBuildTasks(): vscode.Disposable {
  return vscode.tasks.registerTaskProvider(type, {
    async provideTasks() {
      if (!vscode.workspace.isTrusted) return [];
      return (await Promise.all((vscode.workspace.workspaceFolders ?? []).map(findTasks))).flat();
    },
    resolveTask({ definition, scope }) {
      if (!vscode.workspace.isTrusted || !isBuild(definition)) return undefined;
      const folder = typeof scope === 'object' ? scope : vscode.workspace.workspaceFolders?.[0];
      return folder && createTask(definition, folder);
    },
  });
}
