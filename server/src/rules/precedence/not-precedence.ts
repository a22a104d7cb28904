import { delphi, isDelphiSince } from '../../dialect/compilers';
import { oppositeComparisons } from '../../semantics/ranges/conditions';
import { displayType } from '../../semantics/types/display';
import type { Binary, BinaryOperator, Expression, Unary } from '../../syntax/tree';
import { operatorSpan, parenthesize, removeWords, replaceOperator } from '../fixes/edits';
import type { Fix, Rule, RuleContext } from '../rule';
import { relatedSymbol } from '../shared/wording';
import { chainOf, isComparison, isComplement, isRefused, regroup } from './chains';

const arithmetic: ReadonlySet<BinaryOperator> = new Set(['+', '-', '*', '/', 'div', 'mod']);

/** The `not` that opens the left side. Beside `and`, `or` or a shift it makes a mask, and `not N + 1` is a negation. */
function openingNot(context: RuleContext, { left, right }: Binary): Unary | undefined {
  let first: Expression = left;
  for (; first.kind === 'binary' && arithmetic.has(first.operator); first = first.left) {
    if (first.operator === '+' && first.left.kind === 'unary' && context.operandOf(first.right).value === 1n)
      return undefined;
  }
  if (!isComplement(context, first)) return undefined;
  return isRefused(context, first) || !isComplement(context, right) ? first : undefined;
}

function oppositeOf(context: RuleContext, { operator, right }: Binary): string | undefined {
  if (operator === 'in' || operator === 'is') {
    if (!isDelphiSince(context.unit.options.compiler, delphi.d13)) return undefined;
    return operator === 'in' ? 'not in' : 'is not';
  }
  // Of two sets, neither need contain the other.
  const { kind } = context.typeOf(right);
  return (kind === 'set' || kind === 'brackets') && operator !== '=' && operator !== '<>'
    ? undefined
    : oppositeComparisons[operator];
}

function fixesFor(context: RuleContext, node: Binary, not: Unary): Fix[] {
  const { unit } = context;
  const test = { start: not.operand.start, end: node.end };
  const title = `Write \`not (${context.textOf(test)})\``;
  const fixes: Fix[] = [{ title, isSafe: false, edits: parenthesize(test), within: node }];
  const opposite = oppositeOf(context, node);
  if (!opposite) return fixes;
  const edits = [removeWords(unit, operatorSpan(unit, not)), replaceOperator(unit, node, opposite)];
  return [...fixes, { title: `Drop \`not\` and use \`${opposite}\``, isSafe: false, edits, within: node }];
}

export const notPrecedence: Rule = {
  id: 'not-precedence',
  severity: 'warning',
  summary: '`not A = B`, `not X in S` or `not O is T`, where `not` applies to the first operand alone.',
  explanation: `\`not\` binds tighter than every other operator. Before an integer it flips all the bits, so \`not N = 5\`
compiles, and is true only when N is -6. Before a character, a string or an object the compiler refuses it, and the
finding is an error.

The rule keeps quiet where the operand is Boolean, where \`(not N)\` is written in parentheses, and on a mask such as
\`not Flags and Mask = 0\`.`,
  example: {
    bad: `program Count;
var
  N: Integer;
begin
  N := 0;
  while not N = 5 do
    Inc(N);
  WriteLn(N);
end.`,
    good: `program Count;
var
  N: Integer;
begin
  N := 0;
  while N <> 5 do
    Inc(N);
  WriteLn(N);
end.`,
  },
  nodes: {
    binary(node, context) {
      const not = isComparison(node) ? openingNot(context, node) : undefined;
      // Where `and` or `or` is captured too, comparison-precedence mends both at once.
      if (!not || isComparison(context.ancestors.at(-1)) || regroup(context, chainOf(node))) return;
      const isError = isRefused(context, not);
      if (!isError && isRefused(context, node)) return;
      const operand = context.operandOf(not.operand);
      const grouped = `(${context.textOf(not)}) ${context.textOf({ start: not.end, end: node.end }).trim()}`;
      const outcome = isError
        ? `and \`not\` does not apply to \`${displayType(operand.type)}\``
        : 'a bitwise complement';
      const meant = `not (${context.textOf({ start: not.operand.start, end: node.end })})`;
      context.report({
        at: node,
        severity: isError ? 'error' : 'warning',
        message: `\`not\` binds tighter than \`${node.operator}\`, so this is \`${grouped}\`, ${outcome}. Write \`${meant}\`.`,
        related: relatedSymbol(operand.symbol),
        explains: node,
        fixes: () => fixesFor(context, node, not),
      });
    },
  },
};
