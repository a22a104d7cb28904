import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type Parser from 'tree-sitter';
import { generateParser, grammarFolder } from './cli';
import { readCorpus } from './corpus';
import { loadWasm } from './wasm';

interface Cursor {
  nodeType: string;
  startIndex: number;
  endIndex: number;
  currentFieldName: string | null | undefined;
  gotoFirstChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
}

/** Every node, named or not, with its field, depth and place. */
function listNodes(cursor: Cursor, depth = 0): string[] {
  const nodes = [
    `${depth} ${cursor.currentFieldName ?? ''} ${cursor.nodeType} ${cursor.startIndex}-${cursor.endIndex}`,
  ];
  if (!cursor.gotoFirstChild()) return nodes;
  do nodes.push(...listNodes(cursor, depth + 1));
  while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return nodes;
}

const load = createRequire(__filename);

function compileAddon(cwd: string) {
  // Node's own headers, where it has them, spare node-gyp a download.
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, 'include/node/node_api.h')) ? [`--nodedir=${prefix}`] : [];
  execFileSync(process.execPath, [load.resolve('node-gyp/bin/node-gyp.js'), 'rebuild', ...headers], {
    cwd,
    stdio: 'pipe',
  });
}

/** The package's own binary needs a newer C++ library than some systems have. There a copy of it is compiled, once. */
function loadRuntime(): typeof Parser {
  try {
    return load('tree-sitter');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_DLOPEN_FAILED') throw error;
  }
  const copy = join(grammarFolder, '../.cache', `tree-sitter-${load('tree-sitter/package.json').version}`);
  if (!existsSync(join(copy, 'build/Release/tree_sitter_runtime_binding.node'))) {
    cpSync(dirname(load.resolve('tree-sitter/package.json')), copy, { recursive: true });
    compileAddon(copy);
  }
  return load(copy);
}

describe('the Node binding', function () {
  this.timeout(600_000);
  let parser: Parser;

  before(() => {
    generateParser();
    compileAddon(grammarFolder);
    parser = new (loadRuntime())();
    parser.setLanguage(load(grammarFolder));
  });

  for (const [file, cases] of readCorpus()) {
    it(`gives the same trees as web-tree-sitter for ${file}`, async () => {
      const { withTree } = await loadWasm();
      for (const { name, source } of cases) {
        const expected = withTree(source, (tree) => {
          const cursor = tree.walk();
          const nodes = listNodes(cursor);
          cursor.delete();
          return nodes;
        });
        assert.deepEqual(listNodes(parser.parse(source).walk()), expected, name);
      }
    });
  }
});
