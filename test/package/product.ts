// Packs and runs the product from outside, as a user does.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { name, version } from '../../package.json';
import { installationRoot } from '../../server/src/installation';

/** Long enough for an install from the registry on a busy machine. */
export const installTimeout = 15 * 60_000;

/** Returns what the program printed, and fails unless it exits with `status`. */
export function run(program: string, args: string[], cwd: string, { status = 0, env = {} } = {}) {
  // What `npm run` passes down describes this checkout.
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^npm_(package|lifecycle|config_\w*prefix)/.test(key),
  );
  const result = spawnSync(program, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    encoding: 'utf8',
    timeout: installTimeout,
    maxBuffer: Infinity,
  });
  const output = result.error?.message ?? result.stdout + result.stderr;
  assert.equal(result.status, status, `${program} ${args.join(' ')} exited with ${result.status}:\n${output}`);
  return result.stdout;
}

/** A folder outside the checkout that holds a copy of examples/, removed after the calling suite. */
export function useScratch() {
  const scratch = { folder: '', examples: '' };
  before(() => {
    scratch.folder = realpathSync(mkdtempSync(join(tmpdir(), 'pascal lens-')));
    scratch.examples = join(scratch.folder, 'Stockroom');
    cpSync(join(installationRoot, 'examples'), scratch.examples, { recursive: true });
  });
  after(() => rmSync(scratch.folder, { recursive: true, force: true, maxRetries: 10 }));
  return scratch;
}

export function packVsix(folder: string) {
  run(process.execPath, ['scripts/package.mjs', folder], installationRoot);
  return join(folder, `${name}-${version}.vsix`);
}
