// Tokenises with the same engine as VS Code.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, Registry } from 'vscode-textmate';
import manifest from '../../package.json';
import { installationRoot } from '../../server/src/installation';

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).then(() => ({
    createOnigScanner,
    createOnigString,
  })),
  async loadGrammar(scopeName) {
    const entry = manifest.contributes.grammars.find((grammar) => grammar.scopeName === scopeName);
    return entry && JSON.parse(readFileSync(join(installationRoot, entry.path), 'utf8'));
  },
});

async function scopeOfEachCharacter(scopeName: string, source: string) {
  const grammar = await registry.loadGrammar(scopeName);
  assert.ok(grammar);
  let state = INITIAL;
  return source.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return Array.from({ length: line.length + 1 }, (_, column) => {
      const scopes = tokens.findLast((token) => token.startIndex <= column)?.scopes ?? [];
      return scopes.length > 1 ? scopes[scopes.length - 1] : 'plain';
    });
  });
}

/** Checks that all of each `«text|scope»` has an innermost scope that starts so. `plain` means none. */
export async function assertScopes(scopeName: string, marked: string) {
  const mark = /«([^|]+)\|([^»]+)»/g;
  const unmarked = (text: string) => text.replace(mark, '$1');
  const scopes = await scopeOfEachCharacter(scopeName, unmarked(marked));
  const actual = marked.replace(mark, (_, text, expected, index) => {
    const start = unmarked(marked.slice(0, index)).length;
    return `«${text}|${scopes.slice(start, start + text.length).find((s) => !s.startsWith(expected)) ?? expected}»`;
  });
  assert.match(marked, mark);
  assert.equal(actual, marked);
}
