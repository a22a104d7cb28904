// Hover on an operator: how the expression is grouped, and what the operator does to these types.
import { codeBlock, inlineCode } from '../../text/markdown';
import type { Type } from '../../semantics/model/types';
import type { Place } from '../../semantics/regions';
import { displayType, displayValue } from '../../semantics/types/display';
import type { Unit } from '../../semantics/unit';
import type { Binary, Expression, Node, Unary } from '../../syntax/tree';
import { codeOf, describeDeclaration } from '../description/declaration';

/** Deeper operations are left out, to keep a hover short. */
const maxDepth = 12;
const bitOperators = new Set(['not', 'and', 'or', 'xor']);
const setMeanings: Readonly<Record<string, string>> = {
  '+': 'set union',
  '-': 'set difference',
  '*': 'set intersection',
  '><': 'symmetric difference',
  '<=': 'subset test',
  '>=': 'superset test',
};

export function isOperation(node: Node | undefined): node is Binary | Unary {
  return node?.kind === 'binary' || node?.kind === 'unary';
}

function grouped(unit: Unit, node: Expression, depth: number): string {
  if (depth > maxDepth) return '...';
  const operand = (inner: Expression): string => {
    const text = grouped(unit, inner, depth + 1);
    return inner.kind === 'binary' || (inner.kind === 'unary' && inner.operator === 'not') ? `(${text})` : text;
  };
  if (node.kind === 'binary') return `${operand(node.left)} ${node.operator} ${operand(node.right)}`;
  if (node.kind === 'unary') return (node.operator === 'not' ? 'not ' : node.operator) + operand(node.operand);
  return node.kind === 'parenthesized' ? `(${grouped(unit, node.inner, depth + 1)})` : codeOf(unit, node);
}

function meaningOf({ unit }: Place, node: Binary | Unary, operand: Type | undefined): string | undefined {
  const { operator } = node;
  if (operand?.kind === 'set' || operand?.kind === 'brackets') return setMeanings[operator];
  if (operator === 'shl' || operator === 'shr') return 'a bitwise shift';
  if (operator === '/') return 'real division';
  if (operator === 'div') return 'integer division, rounding towards zero';
  if (operator === 'mod') return 'the remainder, with the sign of the left side';
  if (!bitOperators.has(operator)) return undefined;
  if (operand?.kind === 'integer') return 'bitwise';
  if (operand?.kind !== 'boolean') return undefined;
  if (operator === 'not') return 'logical';
  if (operator === 'xor') return 'logical, and always evaluates both sides';
  return unit.source.switchesAt(node.start).completeBooleans
    ? 'logical, and evaluates both sides under `{$B+}`'
    : `logical, and short-circuits: the right side runs only if the left is ${operator === 'and' ? 'True' : 'False'}`;
}

export function describeOperation(place: Place, node: Binary | Unary): string {
  const { unit, path, facts } = place;
  const outermost = path[path.findLastIndex((each) => !isOperation(each)) + 1];
  const whole = isOperation(outermost) ? outermost : node;
  const parts = [codeBlock(grouped(unit, whole, 0))];
  const result = facts.operands.get(node);
  const overload = facts.calls.get(node)?.symbol;
  const first = facts.operands.get(node.kind === 'binary' ? node.left : node.operand)?.type;
  const meaning = overload ? 'overloaded' : meaningOf(place, node, first);
  const sentences = meaning ? [`${inlineCode(node.operator)} is ${meaning}.`] : [];
  if (result && result.type.kind !== 'unknown') {
    const value =
      result.value === undefined ? '' : `, with the value ${inlineCode(displayValue(result.value, result.type))}`;
    const subject = whole === node ? 'The result' : inlineCode(grouped(unit, node, 0));
    sentences.push(`${subject} is of type ${inlineCode(displayType(result.type))}${value}.`);
  }
  parts.push(sentences.join(' '));
  if (overload) parts.push(codeBlock(describeDeclaration(overload)));
  return parts.filter((part) => part !== '').join('\n\n');
}
