import { parse, type Parse } from '../parse';
import { PatchedText } from '../patches';
import type { SyntaxProblem } from '../syntax-document';

export interface Mended {
  /** Has no error node. */
  readonly parse: Parse;
  readonly problems: readonly SyntaxProblem[];
}

export function mend(text: string, suffix: string, old: Parse | undefined): Mended {
  const plain = parse(new PatchedText(text, [], suffix), old);
  if (!plain.tree.rootNode.hasError) return { parse: plain, problems: [] };
  let node = plain.tree.rootNode;
  for (let child; (child = node.children.find((it) => it.hasError));) node = child;
  const start = Math.min(node.startIndex, text.length);
  plain.tree.delete();
  return {
    parse: parse(new PatchedText(text, [{ start: 0, end: text.length, newText: '' }])),
    problems: [{ rule: 'syntax-error', start, end: start, message: 'Syntax error' }],
  };
}
