// npm runs this before it packs the project or installs it from git.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './lib/bundle.mjs';
import { readJson, root } from './lib/run.mjs';

/**
 * `npm install --global GIT-URL` builds a temporary clone with an inner install that inherits `--global`. That one
 * replaces the package's new, empty folder with a link to the clone, which npm then deletes. This restores the folder.
 */
function undoLinkToTemporaryClone() {
  const { _PACOTE_NO_PREPARE_: isInnerInstall, npm_config_global_prefix: prefix } = process.env;
  if (!isInnerInstall || !prefix) return;
  const folder = join(
    prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules',
    readJson(root, 'package.json').name,
  );
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync(root)) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

await bundle();
undoLinkToTemporaryClone();
