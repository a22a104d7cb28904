// Lets each script start from a fresh clone. It may import nothing that needs installing.
import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { fail, readJson, root, runNpm } from './run.mjs';

function findMissing() {
  const locked = readJson(root, 'package-lock.json').packages;
  return Object.keys(readJson(root, 'package.json').devDependencies).filter((name) => {
    const manifest = join(root, 'node_modules', name, 'package.json');
    return !existsSync(manifest) || readJson(manifest).version !== locked[`node_modules/${name}`]?.version;
  });
}

export function installDependencies() {
  const missing = findMissing();
  if (missing.length === 0) return;
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    fail(`node_modules is a link, so it is left alone. Install these where it points: ${missing.join(', ')}.`);
  }
  console.error('Installing dependencies...');
  // No dependency needs its install script. The last flags undo what an outer npm command passes down.
  const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--include=dev', '--global=false', '--dry-run=false'];
  if (runNpm(['ci', ...flags, '--prefix=.'], { stdio: ['ignore', 2, 2] }) !== 0) {
    fail('The dependencies could not be installed. The messages from npm above say why.');
  }
}
