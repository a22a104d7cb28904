// usage: npx tsx test/grammar/update-corpus.ts
// Writes the grammar's present trees into the corpus. Unlike `tree-sitter test --update`, it covers the recovery cases.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findDifferences } from './cli';
import { corpusFolder, hasError, readCorpus, recoveryFile, type CorpusCase } from './corpus';

/** Puts each node on a line of its own. */
function indent(tree: string) {
  let depth = 0;
  return tree.replace(/"[^\s]+?"|'.'|( (?:\w+: )?)?\(|\)/g, (token, lead?: string) => {
    if (token === ')') depth--;
    if (!token.endsWith('(')) return token;
    const indentation = '  '.repeat(depth++);
    return lead ? `\n${indentation}${lead.slice(1)}(` : token;
  });
}

function format({ name, source, tree }: CorpusCase) {
  return ['='.repeat(80), name, '='.repeat(80), '', source, '', '-'.repeat(80), '', tree, ''].join('\n');
}

const trees = new Map(findDifferences().map(({ name, actual }) => [name, actual]));
for (const [file, cases] of readCorpus()) {
  for (const corpusCase of cases) {
    const tree = trees.get(corpusCase.name);
    if (tree === undefined) continue;
    const isRefused = hasError(tree) !== (file === recoveryFile);
    if (isRefused) process.exitCode = 1;
    else corpusCase.tree = indent(tree);
    console.log(`${file}: ${corpusCase.name}: ${isRefused ? `not updated, as it now gives ${tree}` : 'updated'}`);
  }
  writeFileSync(join(corpusFolder, file), cases.map(format).join('\n'));
}
