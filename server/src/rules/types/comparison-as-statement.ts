import { isRelational } from '../../semantics/expressions/operators';
import type { Binary, Expression } from '../../syntax/tree';
import { replaceOperator } from '../fixes/edits';
import type { Rule } from '../rule';

/** `Done = A > B` groups as `(Done = A) > B`, so the `=` that was meant as `:=` is the leftmost comparison. */
function firstComparison(expression: Expression): Binary | undefined {
  let first: Binary | undefined;
  for (let node = expression; node.kind === 'binary' && isRelational(node.operator); node = node.left) first = node;
  return first;
}

export const comparisonAsStatement: Rule = {
  id: 'comparison-as-statement',
  severity: 'error',
  summary: 'A statement that compares with `=` where `:=` was meant.',
  explanation: `\`=\` only compares, and a comparison is not a statement. Pascal assigns with \`:=\`.`,
  example: {
    bad: `program Start;
var
  Count: Integer;
begin
  Count = 5;
  WriteLn(Count);
end.`,
    good: `program Start;
var
  Count: Integer;
begin
  Count := 5;
  WriteLn(Count);
end.`,
  },
  nodes: {
    expressionStatement(node, context) {
      const comparison = firstComparison(node.expression);
      if (comparison?.operator !== '=') return;
      const { left } = comparison;
      const isPlace = !['binary', 'unary'].includes(left.kind) && !context.operandOf(left).isConstant;
      context.report({
        at: node,
        explains: node,
        message: `\`=\` compares, and a comparison is not a statement.${isPlace ? ` To assign to \`${context.textOf(left)}\`, write \`:=\`.` : ''}`,
        fixes: () =>
          isPlace
            ? [{ title: 'Assign with :=', isSafe: false, edits: [replaceOperator(context.unit, comparison, ':=')] }]
            : [],
      });
    },
  },
};
