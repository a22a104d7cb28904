import { contains } from '../../semantics/ranges/interval';
import { declaredRangesOf } from '../../semantics/ranges/propagation';
import { withoutParentheses } from '../../semantics/ranges/shapes';
import { isOrdinal } from '../../semantics/types/predicates';
import type { Expression, For, If } from '../../syntax/tree';
import { reindent, removeWords, replace, spanBetween } from '../fixes/edits';
import { hasComment, indentationAt } from '../fixes/source-text';
import type { Edit, Rule, RuleContext } from '../rule';
import { boundsOf, counterOf, mayTurnNegative, mayTurnPositive } from '../shared/loops';
import { findActingCall } from '../shared/side-effects';
import { differenceOf, isSameForm, type LinearForm } from './linear-forms';

function loopOf({ whenTrue, whenFalse }: If): For | undefined {
  const [only, ...more] = whenTrue.kind === 'compound' ? whenTrue.statements : [whenTrue];
  return !whenFalse && only?.kind === 'for' && more.length === 0 ? only : undefined;
}

/** What the condition says is at least 0. */
function slackOf(context: RuleContext, condition: Expression): LinearForm | undefined {
  const node = withoutParentheses(condition);
  if (node.kind !== 'binary' || ![node.left, node.right].every((side) => isOrdinal(context.typeOf(side))))
    return undefined;
  const { operator, left, right } = node;
  const isCount =
    operator === '<>' &&
    context.operandOf(right).value === 0n &&
    declaredRangesOf(context.region).actual(left)?.low === 0n;
  if (operator === '>=' || operator === '>' || isCount)
    return differenceOf(context, left, right, operator === '>=' ? 0n : -1n);
  return operator === '<=' || operator === '<'
    ? differenceOf(context, right, left, operator === '<=' ? 0n : -1n)
    : undefined;
}

/** A guard is needed where a bound would wrap on its way into the counter. */
function keepsBoundsApart(context: RuleContext, loop: For): boolean {
  const ranges = declaredRangesOf(context.region);
  const { type } = counterOf(context, loop);
  if (type.kind !== 'integer')
    return !isOrdinal(type) || boundsOf(loop).some((bound) => withoutParentheses(bound).kind === 'call');
  return boundsOf(loop).some((bound) => {
    const range = ranges.unwrapped(bound);
    const wrapsUnsigned = range && range.low < 0n && (ranges.typeOf(bound)?.low ?? 0n) >= 0n;
    const isCut = range && type.size < 4 && !contains(type, range);
    return (
      !range ||
      wrapsUnsigned === true ||
      isCut === true ||
      mayTurnPositive(ranges, bound, type) ||
      mayTurnNegative(ranges, bound, type)
    );
  });
}

/** Nothing wraps even at the ends of the bounds' types, as `Count - 1` does at `Low(Integer)`. */
function isAlwaysSame(context: RuleContext, loop: For): boolean {
  const ranges = declaredRangesOf(context.region);
  const { type } = counterOf(context, loop);
  return boundsOf(loop).every((bound) => {
    const range = ranges.ideal(bound);
    return range && isOrdinal(type) && range.low >= type.low && (range.high <= type.high || type.size >= 4);
  });
}

function removeGuard({ unit }: RuleContext, node: If, loop: For): Edit[] {
  const before = { start: node.start, end: loop.start };
  const after = { start: loop.end, end: node.end };
  if (hasComment(unit, before) || hasComment(unit, after)) {
    const head = { start: node.start, end: spanBetween(unit, node.condition.end, node.whenTrue.start).end };
    return hasComment(unit, head) ? [] : [removeWords(unit, head)];
  }
  return [
    replace(before, ''),
    ...reindent(unit, loop, indentationAt(unit, loop), indentationAt(unit, node)),
    replace(after, ''),
  ];
}

export const redundantLoopGuard: Rule = {
  id: 'redundant-loop-guard',
  severity: 'hint',
  summary: 'An `if` that only repeats the test of the `for` loop inside it.',
  explanation: `A \`for\` loop compares its bounds before the first round, and runs none if the start is past the end. So
\`if Count > 0\` adds nothing to \`for I := 0 to Count - 1\`.

The rule keeps quiet where the guard does matter: with an unsigned or a narrow counter, an \`else\`, other statements beside
the loop, or a call that may have side effects.`,
  example: {
    bad: `program Range;
procedure List(First, Last: Integer);
var
  I: Integer;
begin
  if First <= Last then
    for I := First to Last do
      WriteLn(I);
end;
begin
  List(3, 1);
end.`,
    good: `program Range;
procedure List(First, Last: Integer);
var
  I: Integer;
begin
  for I := First to Last do
    WriteLn(I);
end;
begin
  List(3, 1);
end.`,
  },
  nodes: {
    if(node, context) {
      const loop = loopOf(node);
      const slack = loop && slackOf(context, node.condition);
      if (!loop || !slack || context.operandOf(node.condition).isConstant) return;
      const [lower, upper] = boundsOf(loop);
      if (
        !isSameForm(slack, differenceOf(context, upper, lower)) ||
        keepsBoundsApart(context, loop) ||
        findActingCall(context, node.condition)
      )
        return;
      context.report({
        at: node.condition,
        message: `The \`for\` loop already runs only when \`${context.textOf(withoutParentheses(node.condition))}\`, so this \`if\` can go.`,
        fixes: () => {
          const edits = removeGuard(context, node, loop);
          return edits.length > 0
            ? [{ title: 'Remove the `if`', isSafe: isAlwaysSame(context, loop), edits, within: node }]
            : [];
        },
      });
    },
  },
};
