// Owns the WebAssembly instance and its one parser.
import { readFile } from 'node:fs/promises';
import { Language, Parser, type Tree } from 'web-tree-sitter';
import { grammarFile } from '../installation';

let parser: Parser | undefined;
let loading: Promise<void> | undefined;

async function load(): Promise<void> {
  const [grammar] = await Promise.all([readFile(grammarFile), Parser.init()]);
  const language = await Language.load(grammar);
  parser = new Parser().setLanguage(language);
}

export function loadParser(): Promise<void> {
  return (loading ??= load());
}

/** Small, because a reparse reads a few characters at each of many places. */
const chunkLength = 512;

/** Tree-sitter sees every line feed as a carriage return, so the text is one row and a column is an offset. */
export function parseText(text: string, oldTree?: Tree): Tree {
  const tree = parser?.parse((index) => text.slice(index, index + chunkLength).replaceAll('\n', '\r'), oldTree);
  if (!tree) throw new Error('Call loadParser() before parsing.');
  return tree;
}
