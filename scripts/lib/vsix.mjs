// Packs the built extension. .vscodeignore lists what goes in.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './run.mjs';

/** Writes the .vsix and returns its path. */
export async function writeVsix(folder = root) {
  const { name, version } = readJson(root, 'package.json');
  const packagePath = join(folder, `${name}-${version}.vsix`);
  mkdirSync(folder, { recursive: true });
  const { createVSIX } = await import('@vscode/vsce');
  await createVSIX({
    cwd: root,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  return packagePath;
}
