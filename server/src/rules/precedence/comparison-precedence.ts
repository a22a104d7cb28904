import type { Binary } from '../../syntax/tree';
import type { Span } from '../../text/span';
import { parenthesize } from '../fixes/edits';
import type { Rule, RuleContext } from '../rule';
import { chainOf, isComparison, isRefused, regroup, type Chain } from './chains';

/** The chain on one line, with each span in parentheses. */
function withParentheses(context: RuleContext, node: Binary, spans: readonly Span[]): string {
  let text = '';
  let offset = node.start;
  for (const span of spans) {
    text += `${context.textOf({ start: offset, end: span.start })}(${context.textOf(span)})`;
    offset = span.end;
  }
  return text + context.textOf({ start: offset, end: node.end });
}

/** `A and B = True` and `A xor B = C` have the same value however they group. */
function groupsEitherWay(context: RuleContext, node: Binary, { links }: Chain): boolean {
  if (links.every(({ operator }) => operator === 'xor' || operator === '=' || operator === '<>')) return true;
  const isNeutral =
    context.operandOf(node.right).value === (node.operator === '=' ? 1n : node.operator === '<>' ? 0n : -1n);
  return isNeutral && links.filter(isComparison).length === 1;
}

/** `A or B <> C or D` compares two states, and groups as it is meant. */
function comparesLikeWithLike({ left, right }: Binary): boolean {
  return left.kind === 'binary' && right.kind === 'binary' && left.operator === right.operator;
}

export const comparisonPrecedence: Rule = {
  id: 'comparison-precedence',
  severity: 'error',
  summary: '`and`, `or` or `xor` that takes the operands of a comparison, as in `A = 1 and B = 2`.',
  explanation: `In Pascal \`and\` binds like \`*\`, and \`or\` and \`xor\` like \`+\`: all tighter than any comparison. So
\`A = 1 and B = 2\` is \`A = (1 and B) = 2\`, which the compiler refuses with a message about operand types. Where every
operand is Boolean the code compiles and tests something else, which is a warning, or a hint if both readings agree.

The rule keeps quiet on bit tests such as \`Flags and 4 = 4\`, which group as they are meant.`,
  example: {
    bad: `program Origin;
var
  X, Y: Integer;
begin
  ReadLn(X, Y);
  if X = 0 and Y = 0 then
    WriteLn('origin');
end.`,
    good: `program Origin;
var
  X, Y: Integer;
begin
  ReadLn(X, Y);
  if (X = 0) and (Y = 0) then
    WriteLn('origin');
end.`,
  },
  nodes: {
    binary(node, context) {
      if (!isComparison(node) || (node.left.kind !== 'binary' && node.right.kind !== 'binary')) return;
      if (isComparison(context.ancestors.at(-1))) return;
      const chain = chainOf(node);
      const meant = regroup(context, chain);
      const joint = meant?.joints.find((each) => !isComparison(each.left)) ?? meant?.joints[0];
      if (!meant || !joint) return;
      const kinds = chain.terms.map((term) => context.typeOf(term).kind);
      const isError =
        chain.links.some((link) => isRefused(context, link)) ||
        chain.terms.some((term) => term.kind === 'unary' && isRefused(context, term));
      const isBoolean = kinds.every((kind) => kind === 'boolean');
      const hasVariants = kinds.includes('variant') && meant.comparisons.length > 1;
      if (!isError && !isBoolean && !hasVariants) return;
      if (!isError && isBoolean && comparesLikeWithLike(node)) return;
      const isHarmless = !isError && isBoolean && groupsEitherWay(context, node, chain);
      const outcome = isError ? ', and then the types do not fit' : isHarmless ? ', though the value is the same' : '';
      context.report({
        at: node,
        severity: isError ? 'error' : isHarmless ? 'hint' : 'warning',
        message: `\`${joint.operator}\` binds tighter than \`${node.operator}\`, so \`${context.textOf(joint)}\` is computed first${outcome}. Write \`${withParentheses(context, node, meant.comparisons)}\`.`,
        explains: node,
        fixes: () => {
          const edits = regroup(context, chain)?.comparisons.flatMap(parenthesize) ?? [];
          return [{ title: 'Put each comparison in parentheses', isSafe: false, edits, within: node }];
        },
      });
    },
  },
};
