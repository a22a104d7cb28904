// Finds the files that ship with the product, from the source tree and from the bundle alike.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('This installation of Pascal Lens lacks its package.json.');
  return findRoot(dirname(folder));
}

export const installationRoot: string = findRoot(__dirname);
export const bundledLibraryFolder: string = join(installationRoot, 'server', 'library');
export const engineFile: string = join(installationRoot, 'dist', 'engine.js');
const grammarFile: string = join(installationRoot, 'tree-sitter-pascal', 'tree-sitter-pascal.wasm');

export function productVersion(): string {
  return (JSON.parse(readFileSync(join(installationRoot, 'package.json'), 'utf8')) as { version: string }).version;
}

export function readGrammar(): Uint8Array {
  return readFileSync(grammarFile);
}

export function readOnePassModule(): Uint8Array {
  return readFileSync(join(dirname(grammarFile), 'one-pass.wasm'));
}

/** The build copies it beside the bundle. */
export function readTreeSitterRuntime(): Uint8Array {
  const bundled = join(__dirname, 'web-tree-sitter.wasm');
  return readFileSync(
    existsSync(bundled) ? bundled : join(installationRoot, 'node_modules/web-tree-sitter/web-tree-sitter.wasm'),
  );
}
