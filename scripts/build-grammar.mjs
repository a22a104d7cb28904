// Generates the parser and builds the committed WebAssembly modules. Needs the tree-sitter CLI, clang, lld and wasi-libc.
// With --check it changes no committed file, and fails if one is stale.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../tree-sitter-pascal', import.meta.url));
const sourceFolder = join(folder, 'src');
const nodeTypesFile = join(sourceFolder, 'node-types.json');
const modules = ['tree-sitter-pascal.wasm', 'one-pass.wasm'];
const hashFile = join(folder, 'sources.sha256');

function run(command, commandArguments, cwd) {
  execFileSync(command, commandArguments, { cwd, stdio: 'inherit' });
}

/** In the format of `sha256sum`. The modules are listed too, which ties them to their sources. */
function describeHashes() {
  const hash = (name) =>
    createHash('sha256')
      .update(readFileSync(join(folder, name)))
      .digest('hex');
  return ['grammar.js', 'src/scanner.c', 'one-pass/one-pass.c', 'src/node-types.json', ...modules]
    .map((name) => `${hash(name)}  ${name}\n`)
    .join('');
}

const systemHeaders = ['-isystem', '/usr/include/wasm32-wasi'];

/** The generator turns optimisation off to save compile time, which makes the lexer several times slower. */
const readSource = (name) => readFileSync(join(sourceFolder, name), 'utf8').replace('#pragma clang optimize off', '');

function compileForTreeSitter(scratch) {
  const target = ['--target=wasm32-unknown-emscripten', ...systemHeaders, '-D__wasi__'];
  const options = ['-O2', '-fPIC', '-fvisibility=hidden', '-nostdlib', `-I${sourceFolder}`];
  writeFileSync(join(scratch, 'parser.c'), readSource('parser.c'));
  run('clang', [...target, ...options, '-c', 'parser.c', join(sourceFolder, 'scanner.c')], scratch);
  const linking = ['--shared', '--experimental-pic', '--no-entry', '--allow-undefined', '--strip-all'];
  run('wasm-ld', [...linking, '--export=tree_sitter_pascal', 'parser.o', 'scanner.o', '-o', modules[0]], scratch);
}

/** The lexers get direct calls in place of pointers to functions, so that they can be inlined. */
function compileOnePass(scratch) {
  mkdirSync(join(scratch, 'tree_sitter'));
  for (const name of ['parser.c', 'scanner.c', 'tree_sitter/parser.h', 'tree_sitter/alloc.h']) {
    writeFileSync(join(scratch, name), readSource(name).replace(/lexer->(advance|mark_end|eof)\(/g, 'lexer_$1('));
  }
  const source = join(folder, 'one-pass', 'one-pass.c');
  run('clang', ['--target=wasm32-wasi', ...systemHeaders, '-O2', '-I.', '-c', source], scratch);
  const linking = ['--no-entry', '--strip-all', '-L/usr/lib/wasm32-wasi', '-lc'];
  run('wasm-ld', ['one-pass.o', ...linking, '-o', modules[1]], scratch);
}

function compile(scratch) {
  compileForTreeSitter(scratch);
  compileOnePass(scratch);
}

function build(scratch) {
  run('tree-sitter', ['generate'], folder);
  compile(scratch);
  for (const name of modules) {
    copyFileSync(join(scratch, name), join(folder, name));
    chmodSync(join(folder, name), 0o644);
  }
  writeFileSync(hashFile, describeHashes());
}

// Versions of clang differ in their bytes, so the modules are compared through the hashes of their sources.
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
