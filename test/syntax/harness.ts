import assert from 'node:assert/strict';
import { parseDocument } from '../../server/src/syntax/parser';
import type { SyntaxDocument } from '../../server/src/syntax/syntax-document';
import type { Node } from '../../server/src/syntax/tree';
import { forEachChild, walk } from '../../server/src/syntax/walk';
import { inDelphi, run, type Setup } from '../preprocess/harness';

export function parse(text: string, setup: Setup = inDelphi): SyntaxDocument {
  return parseDocument(run(text, setup));
}

/** Every node with all its own values, in order. It also checks that each child lies inside its parent. */
export function dump({ module, problems }: SyntaxDocument): string {
  const lines = [JSON.stringify(problems)];
  walk(module, (node, ancestors) => {
    const parent = ancestors.at(-1) ?? node;
    const isInside = parent.start <= node.start && node.start <= node.end && node.end <= parent.end;
    assert.ok(isInside, `${node.kind} at ${node.start}-${node.end} in ${parent.kind} at ${parent.start}-${parent.end}`);
    lines.push(
      `${ancestors.length} ${Object.values(node)
        .filter((value) => typeof value !== 'object')
        .join()}`,
    );
  });
  return lines.join('\n');
}

/** A node as an S-expression: its kind or operator, its words and flags, and its children. */
export function shape(node: Node): string {
  if (node.kind === 'identifier' || node.kind === 'unitName') return node.name || '<empty>';
  if (node.kind === 'integer' || node.kind === 'real') return String(node.value);
  if (node.kind === 'string') return JSON.stringify(node.value);
  const parts = Object.entries(node).flatMap(([key, value]: [string, unknown]): unknown[] => {
    if (key === 'kind' && 'operator' in node) return [];
    if (Array.isArray(value)) return value.filter((item) => typeof item === 'string');
    return typeof value === 'string' ? [value] : value === true ? [key] : [];
  });
  forEachChild(node, (child) => parts.push(shape(child)));
  return `(${parts.join(' ')})`;
}

export function statementsOf({ module }: SyntaxDocument): string {
  const block = module.initialization?.block;
  assert.equal(block?.kind, 'compound');
  return block.statements.map(shape).join(' ');
}
