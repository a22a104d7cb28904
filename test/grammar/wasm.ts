import { join } from 'node:path';
import { Language, Parser, type Tree } from 'web-tree-sitter';
import { grammarFolder } from './cli';

export async function loadWasm() {
  await Parser.init();
  const language = await Language.load(join(grammarFolder, 'tree-sitter-pascal.wasm'));
  const parser = new Parser().setLanguage(language);
  function withTree<T>(source: string, read: (tree: Tree) => T): T {
    const tree = parser.parse(source);
    if (!tree) throw new Error('The parser gave no tree.');
    const result = read(tree);
    tree.delete();
    return result;
  }
  return { language, withTree };
}
