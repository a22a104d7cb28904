// What the code leaves unsaid: inferred types, parameter names, and the grouping that precedence implies.
import { typeOfSymbol } from '../../semantics/declarations/symbol-types';
import type { Facts } from '../../semantics/model/facts';
import { isIntrinsic } from '../../semantics/model/symbols';
import { displayType } from '../../semantics/types/display';
import type { Binary, Call, Expression, Identifier, Node } from '../../syntax/tree';
import type { FileSpan, Span } from '../../text/span';
import type { Analysis } from '../analysis';
import type { Steps } from '../steps';
import { visitNodes } from './visible-nodes';

export interface InlayHintSettings {
  readonly types: boolean;
  readonly parameterNames: boolean;
  readonly grouping: boolean;
}

export interface InlayHint {
  readonly offset: number;
  readonly kind: keyof InlayHintSettings;
  readonly label: string;
}

interface Label {
  readonly node: Span;
  readonly side: keyof Span;
  readonly label: string;
}

function inferredNames(node: Node, ancestors: readonly Node[]): readonly Identifier[] {
  if (node.kind === 'variableDeclaration') return node.type ? [] : node.names;
  const parent = ancestors.at(-1);
  const isInline = parent !== undefined && 'statements' in parent;
  return node.kind === 'constantDeclaration' && !node.type && isInline ? [node.name] : [];
}

function typeLabels(node: Node, facts: Facts, ancestors: readonly Node[]): Label[] {
  return inferredNames(node, ancestors).flatMap((name): Label[] => {
    const symbol = facts.declarations.get(name);
    const type = symbol && typeOfSymbol(symbol);
    return type && type.kind !== 'unknown' ? [{ node: name, side: 'end', label: `: ${displayType(type)}` }] : [];
  });
}

/** Any other argument has names of its own to go by. */
function isBareValue(node: Expression): boolean {
  if (node.kind === 'unary') return node.operator === '-' && isBareValue(node.operand);
  if (node.kind === 'identifier') return node.key === 'true' || node.key === 'false';
  return node.kind === 'integer' || node.kind === 'real' || node.kind === 'string' || node.kind === 'nil';
}

function parameterLabels(node: Call, facts: Facts): Label[] {
  const call = facts.calls.get(node);
  if (!call || call.isGuess || (call.symbol && isIntrinsic(call.symbol))) return [];
  const { parameters } = call.signature;
  return node.arguments.flatMap((argument, index): Label[] => {
    const name = parameters[index]?.symbol.identifier.name ?? '';
    const isPlain = name.length < 2 || (parameters.length === 1 && argument.kind === 'string');
    return isBareValue(argument) && !isPlain ? [{ node: argument, side: 'start', label: `${name}:` }] : [];
  });
}

function levelOf({ operator }: Binary): string {
  if (['+', '-', 'or', 'xor', '><'].includes(operator)) return 'adding';
  return ['*', '/', 'div', 'mod', 'and', 'shl', 'shr', 'as', '**'].includes(operator) ? 'multiplying' : 'comparing';
}

function groupingLabels(node: Binary): Label[] {
  const bindsTighter = (side: Expression): boolean =>
    side.kind === 'binary'
      ? levelOf(side) !== levelOf(node)
      : side.kind === 'unary' && side.operator === 'not' && side === node.left;
  return [node.left, node.right].filter(bindsTighter).flatMap((side): Label[] => [
    { node: side, side: 'start', label: '(' },
    { node: side, side: 'end', label: ')' },
  ]);
}

export function* inlayHintsIn(analysis: Analysis, stretch: FileSpan, settings: InlayHintSettings): Steps<InlayHint[]> {
  const unit = analysis.unitFor(stretch.path);
  if (!unit) return [];
  const hints = new Map<string, InlayHint>();
  const add = (kind: InlayHint['kind'], labels: readonly Label[]): void => {
    for (const { node, side, label } of labels) {
      const span = unit.source.map.toFile(node);
      const offset = span[side];
      // The key keeps a file that is included twice from showing each hint twice.
      if (span.path === stretch.path && stretch.start <= offset && offset <= stretch.end)
        hints.set(`${span.start} ${span.end} ${label}`, { offset, kind, label });
    }
  };
  yield* visitNodes(unit, stretch, (node, facts, ancestors) => {
    if (settings.types) add('types', typeLabels(node, facts, ancestors));
    if (settings.parameterNames && node.kind === 'call') add('parameterNames', parameterLabels(node, facts));
    if (settings.grouping && node.kind === 'binary') add('grouping', groupingLabels(node));
  });
  return [...hints.values()].sort((one, other) => one.offset - other.offset);
}
