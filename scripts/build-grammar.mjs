// Generates the parser and builds the committed WebAssembly module. Needs the tree-sitter CLI, clang, lld and wasi-libc.
// With --check it changes no committed file, and fails if one is stale.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../tree-sitter-pascal', import.meta.url));
const sourceFolder = join(folder, 'src');
const nodeTypesFile = join(sourceFolder, 'node-types.json');
const wasmFile = join(folder, 'tree-sitter-pascal.wasm');
const hashFile = join(folder, 'sources.sha256');

function run(command, commandArguments, cwd) {
  execFileSync(command, commandArguments, { cwd, stdio: 'inherit' });
}

/** In the format of `sha256sum`. The module is listed too, which ties it to its sources. */
function describeHashes() {
  const hash = (name) =>
    createHash('sha256')
      .update(readFileSync(join(folder, name)))
      .digest('hex');
  return ['grammar.js', 'src/scanner.c', 'src/node-types.json', 'tree-sitter-pascal.wasm']
    .map((name) => `${hash(name)}  ${name}\n`)
    .join('');
}

function compile(scratch) {
  const target = ['--target=wasm32-unknown-emscripten', '-isystem', '/usr/include/wasm32-wasi', '-D__wasi__'];
  const options = ['-O2', '-fPIC', '-fvisibility=hidden', '-nostdlib', `-I${sourceFolder}`];
  // The generator turns optimisation off to save compile time, which makes the lexer several times slower.
  const parser = readFileSync(join(sourceFolder, 'parser.c'), 'utf8').replace('#pragma clang optimize off', '');
  writeFileSync(join(scratch, 'parser.c'), parser);
  run('clang', [...target, ...options, '-c', 'parser.c', join(sourceFolder, 'scanner.c')], scratch);
  const linking = ['--shared', '--experimental-pic', '--no-entry', '--allow-undefined', '--strip-all'];
  run('wasm-ld', [...linking, '--export=tree_sitter_pascal', 'parser.o', 'scanner.o', '-o', 'pascal.wasm'], scratch);
  return join(scratch, 'pascal.wasm');
}

function build(scratch) {
  run('tree-sitter', ['generate'], folder);
  copyFileSync(compile(scratch), wasmFile);
  chmodSync(wasmFile, 0o644);
  writeFileSync(hashFile, describeHashes());
}

// Versions of clang differ in their bytes, so the module is compared through the hashes of its sources.
function check(scratch) {
  const committedNodeTypes = readFileSync(nodeTypesFile);
  run('tree-sitter', ['generate'], folder);
  const isCurrent = describeHashes() === readFileSync(hashFile, 'utf8');
  writeFileSync(nodeTypesFile, committedNodeTypes);
  if (!isCurrent) throw new Error('The built grammar is stale. Run `node scripts/build-grammar.mjs` and commit.');
  compile(scratch);
}

const scratch = mkdtempSync(join(tmpdir(), 'pascal-grammar-'));
try {
  (process.argv.includes('--check') ? check : build)(scratch);
} catch (error) {
  console.error(error.code === 'ENOENT' ? `${error.path} was not found.` : error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
