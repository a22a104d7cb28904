// Runs the built command line on files in a temporary folder.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { installationRoot } from '../../server/src/installation';

export const bin = join(installationRoot, 'dist', 'pascal-lens.js');

export interface JsonDiagnostic {
  file: string;
  line: number;
  column: number;
  severity: string;
  rule: string;
  message: string;
}

type Files = Record<string, string | Buffer>;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pascal-lens-cli-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function run(args: string[], cwd = scratch, env: NodeJS.ProcessEnv = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr };
}

export function checkAsJson(args: string[], cwd: string) {
  const result = run(['check', '--format', 'json', ...args], cwd);
  assert.match(result.stdout, /^\{/, result.stderr);
  const report = JSON.parse(result.stdout);
  const diagnostics: JsonDiagnostic[] = report.diagnostics;
  const found = diagnostics.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
  return { ...result, report, diagnostics, found };
}

/** Checks use the bundled library, so that an installed compiler changes nothing. */
export function folderWith(initial: Files) {
  const root = mkdtempSync(join(scratch, 'folder-'));
  const write = (files: Files) => {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    }
  };
  write(initial);
  return {
    root,
    write,
    bytesOf: (name: string) => readFileSync(join(root, name)),
    textOf: (name: string) => readFileSync(join(root, name), 'utf8'),
    check: (...args: string[]) => run(['check', '--sdk', 'bundled', ...args], root),
    json: (...args: string[]) => checkAsJson(['--sdk', 'bundled', ...args], root),
  };
}

/** The statements start on line 7, and may use the integer `N` and the Booleans `A`, `B` and `C`. */
export function unit(name: string, ...statements: string[]) {
  const heading = 'procedure Run(var N: Integer; var A, B, C: Boolean);';
  return [
    `unit ${name};`,
    'interface',
    heading,
    'implementation',
    heading,
    'begin',
    ...statements,
    'end;',
    'end.',
    '',
  ].join('\n');
}

export const statements = {
  error: "  N := 'text';",
  warning: '  if not N = 0 then Inc(N);',
  /** It has a safe fix. */
  hint: '  A := A or B and C;',
};
