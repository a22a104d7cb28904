import assert from 'node:assert/strict';
import { field, nodeSize, type ConcreteTree } from '../../server/src/syntax/engines/concrete-tree';
import { readTree } from '../../server/src/syntax/engines/flat-tree';
import { reparseTree } from '../../server/src/syntax/engines/incremental-tree';
import { grammarSymbols } from '../../server/src/syntax/engines/one-pass';
import { currentInstance } from '../../server/src/syntax/engines/tree-sitter-instance';
import { loadParser } from '../../server/src/syntax/parser';
import { PatchedText } from '../../server/src/syntax/patches';
import { readCorpus } from '../grammar/corpus';
import { seededRandom } from '../support/random';
import { snippets } from './edits';

/** Each node in order, with its span and the number of its descendants. */
function nodesOf(tree: ConcreteTree) {
  const { nodes } = tree.module();
  return Array.from({ length: nodes.length / nodeSize }, (_, node) => {
    const [symbol, start, end, next] = Object.values(field).map((part) => nodes[node * nodeSize + part]);
    return `${grammarSymbols()[symbol].name} ${start}-${end} ${next - node - 1}`;
  });
}

/** The same through web-tree-sitter's own classes. The one-pass tree has no comments. */
function expectedNodes(text: string) {
  const tree = currentInstance().parser.parse(text);
  assert.ok(tree);
  const list = (node: typeof tree.rootNode): string[] => {
    const below = node.children.filter((child) => !child.isExtra).flatMap(list);
    return [`${node.type} ${node.startIndex}-${node.endIndex} ${below.length}`, ...below];
  };
  const nodes = list(tree.rootNode);
  tree.delete();
  return nodes;
}

/** Whether the text is valid. */
function compare(text: string) {
  const patched = new PatchedText(text, []);
  const [flat, incremental] = [readTree(patched), reparseTree(patched, undefined)];
  incremental?.release();
  assert.equal(flat !== undefined, incremental !== undefined, text);
  // Tree-sitter's root also spans the blanks and comments around the code.
  if (flat) assert.deepEqual(nodesOf(flat).slice(1), expectedNodes(text).slice(1), text);
  return flat !== undefined;
}

describe('the one-pass parser and tree-sitter', () => {
  before(loadParser);
  const sources = [...readCorpus().values()].flat().map(({ source }) => source);

  it('give the same trees for the corpus', () => {
    assert.ok(sources.filter(compare).length > 50);
  });

  it('accept the same texts after random edits', () => {
    const { below, pick } = seededRandom(1);
    const verdicts = Array.from({ length: 1500 }, () => {
      const source = pick(sources);
      const at = below(source.length);
      return compare(source.slice(0, at) + pick(['', pick(snippets)]) + source.slice(at + below(4)));
    });
    assert.ok(verdicts.includes(true) && verdicts.includes(false));
  });
});
