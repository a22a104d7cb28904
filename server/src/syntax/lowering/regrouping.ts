// The grammar has the four levels of the manuals. In two places the compilers bind tighter, and the typed tree follows them.
import type { Binary, BinaryOperator, Expression, Unary } from '../tree';

const addingOperators = new Set<BinaryOperator>(['+', '-', 'or', 'xor', '><']);
const relationalOperators = new Set<BinaryOperator>(['=', '<>', '<', '<=', '>', '>=', 'in', 'not in']);

function levelOf(operator: BinaryOperator): number {
  return relationalOperators.has(operator) ? 1 : addingOperators.has(operator) ? 2 : 3;
}

function join(left: Expression, operator: BinaryOperator, right: Expression): Binary {
  return { kind: 'binary', start: left.start, end: right.end, operator, left, right };
}

/** Continues an expression with an operator and its operand. */
function append(left: Expression, operator: BinaryOperator, right: Expression): Binary {
  if (left.kind !== 'binary' || levelOf(left.operator) >= levelOf(operator)) return join(left, operator, right);
  return join(left.left, left.operator, append(left.right, operator, right));
}

/** `A op B op C` as its first operand and its operations from the left. */
function unchain(expression: Expression): { first: Expression; operations: Binary[] } {
  const operations: Binary[] = [];
  let first = expression;
  for (; first.kind === 'binary' && first.operator !== '**'; first = first.left) operations.push(first);
  return { first, operations: operations.reverse() };
}

function rechain(first: Expression, operations: readonly Binary[]): Expression {
  return operations.reduce((left, { operator, right }) => append(left, operator, right), first);
}

/** `O is TFoo and B` is `(O is TFoo) and B`. */
export function regroupTypeTest({ left, operator, right }: Binary): Expression {
  const { first, operations } = unchain(right);
  return rechain(append(left, operator, first), operations);
}

/** `-A and B` is `(-A) and B`, and so for shifts. With the other multiplying operators the value is the same. */
export function regroupSign(sign: Unary): Expression {
  const { first, operations } = unchain(sign.operand);
  if (!operations.some(({ operator }) => operator === 'and' || operator === 'shl' || operator === 'shr')) return sign;
  return rechain({ ...sign, end: first.end, operand: first }, operations);
}
