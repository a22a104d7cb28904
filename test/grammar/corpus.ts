import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { grammarFolder } from './cli';

export interface CorpusCase {
  name: string;
  source: string;
  tree: string;
}

export const corpusFolder = join(grammarFolder, 'test/corpus');

/** The one file whose trees may, and must, hold errors. */
export const recoveryFile = 'recovery.txt';

export function hasError(tree: string) {
  return /\((?:ERROR|MISSING|UNEXPECTED)\b/.test(tree);
}

/** The cases by file name. */
export function readCorpus() {
  return new Map(
    readdirSync(corpusFolder).map((file) => [file, parseCases(readFileSync(join(corpusFolder, file), 'utf8'))]),
  );
}

function parseCases(text: string): CorpusCase[] {
  const cases = text.matchAll(/^={3,}\n(.*)\n={3,}\n([^]*?)^-{3,}$([^]*?)(?=^={3,}$|(?![^]))/gm);
  return [...cases].map(([, name = '', source = '', tree = '']) => ({
    name,
    source: source.trim(),
    tree: tree.trim(),
  }));
}
