// Runs the tree-sitter command on the grammar.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';

export const grammarFolder = join(__dirname, '../../tree-sitter-pascal');

export function runTreeSitter(...args: string[]) {
  // By default every checkout would share one compiled parser in the user's cache.
  const env = { ...process.env, NO_COLOR: '1', TREE_SITTER_LIBDIR: join(grammarFolder, '../.cache/tree-sitter') };
  const { status, stdout, stderr, error } = spawnSync('tree-sitter', args, {
    cwd: grammarFolder,
    env,
    encoding: 'utf8',
  });
  if (error) throw new Error('Install the tree-sitter command: see tree-sitter-pascal/README.md.', { cause: error });
  return { isSuccess: status === 0, stdout, stderr };
}

/** `parser.c` is not in git. */
export function generateParser() {
  const changedAt = (name: string) => statSync(join(grammarFolder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changedAt('src/parser.c') > changedAt('grammar.js')) return;
  const { isSuccess, stderr } = runTreeSitter('generate');
  if (!isSuccess) throw new Error(stderr);
}

export interface TreeDifference {
  name: string;
  actual: string;
  expected: string;
}

/** The corpus cases whose tree is not the expected one. */
export function findDifferences(): TreeDifference[] {
  generateParser();
  const { stdout, stderr } = runTreeSitter('test', '--json-summary');
  if (!stdout.startsWith('{')) throw new Error(stdout + stderr);
  return JSON.parse(stdout).parse_failures;
}
