// Starts programs without a shell, so that paths with spaces work on every system.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export function readJson(...path) {
  return JSON.parse(readFileSync(join(...path), 'utf8'));
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a program on this terminal and returns its exit code. */
function run(program, args, options = {}) {
  const result = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (result.error) console.error(`Could not run ${program}: ${result.error.message}`);
  return result.status ?? 1;
}

export function runNode(args, options) {
  return run(process.execPath, args, options);
}

/** On Windows `npm` is a batch file that only a shell can start, so prefer the script that npm names. */
export function runNpm(args, options) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) return runNode([script, ...args], options);
  return run('npm', args, { shell: process.platform === 'win32', ...options });
}
