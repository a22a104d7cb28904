import { withoutParentheses } from '../../semantics/ranges/shapes';
import type { Binary, Expression, If, Node } from '../../syntax/tree';
import { operatorSpan, reindent, replaceWords } from '../fixes/edits';
import { hasComment, indentationAt, indentStepAt, inKeywordCase, lineEndAt, originalText } from '../fixes/source-text';
import type { Fix, Rule, RuleContext } from '../rule';
import { findActingCall } from '../shared/side-effects';
import { chainOf } from './chains';
import { findGuarded } from './guards';

function isShortCircuit(node: Node | undefined): node is Binary {
  return node?.kind === 'binary' && (node.operator === 'and' || node.operator === 'or');
}

/** Through parentheses too, since they do not order anything. */
function operandsOf(node: Binary): Expression[] {
  return chainOf(node, isShortCircuit).terms.flatMap((term) => {
    const inner = withoutParentheses(term);
    return isShortCircuit(inner) ? operandsOf(inner) : [inner];
  });
}

function hazardIn(context: RuleContext, node: Binary): string | undefined {
  const operands = operandsOf(node);
  const guarded = findGuarded(context, operands);
  if (guarded) return `\`${context.textOf(guarded.guard)}\` does not protect \`${context.textOf(guarded.use)}\``;
  const [first, ...later] = operands.map((operand) => findActingCall(context, operand));
  const call = later.find((each) => each);
  if (!call) return undefined;
  return `\`${context.textOf(call)}\` is always called${first ? `, perhaps before \`${context.textOf(first)}\`` : ''}`;
}

function nestIfs({ unit }: RuleContext, statement: If, node: Binary): Fix[] {
  const { terms, links } = chainOf(node, ({ operator }) => operator === 'and');
  if (statement.whenFalse || links.length === 0 || hasComment(unit, node)) return [];
  const [then, opening] = [inKeywordCase(unit, statement, 'then'), inKeywordCase(unit, statement, 'if')];
  const step = indentStepAt(unit, statement);
  const newLine = lineEndAt(unit, statement) + indentationAt(unit, statement);
  const tests = terms.map(
    (term, depth) =>
      (depth > 0 ? `${newLine}${step.repeat(depth)}${opening} ` : '') + originalText(unit, withoutParentheses(term)),
  );
  const rest = { start: statement.condition.end, end: statement.end };
  const indents = reindent(unit, rest, '', step.repeat(links.length));
  const edits = [replaceWords(unit, statement.condition, tests.join(` ${then}`)), ...indents];
  return [{ title: 'Test each operand in an `if` of its own', isSafe: false, edits, within: statement }];
}

export const evaluationOrder: Rule = {
  id: 'evaluation-order',
  severity: 'warning',
  summary: 'Under `{$B+}`, an `and` or `or` whose operands have side effects or guard one another.',
  explanation: `With complete Boolean evaluation every operand is computed, even when the first has settled the result, and
the compiler chooses the order. Parentheses group operands; they do not order them. So \`(P <> nil) and (P^ > 0)\` reads
through a nil pointer. Nested \`if\` statements run in order under either setting.

The rule keeps quiet under \`{$B-}\`, the default, and where the operands only read variables, properties and library
functions. It takes any other function to have side effects.`,
  example: {
    bad: `program Peek;
{$B+}
procedure Show(P: PInteger);
begin
  if (P <> nil) and (P^ > 0) then
    WriteLn(P^);
end;
begin
  Show(nil);
end.`,
    good: `program Peek;
{$B+}
procedure Show(P: PInteger);
begin
  if P <> nil then
    if P^ > 0 then
      WriteLn(P^);
end;
begin
  Show(nil);
end.`,
  },
  nodes: {
    binary(node, context) {
      if (!isShortCircuit(node) || context.typeOf(node).kind !== 'boolean') return;
      if (!context.unit.source.switchesAt(operatorSpan(context.unit, node).start).completeBooleans) return;
      const parent = context.ancestors.findLast(({ kind }) => kind !== 'parenthesized');
      const hazard = isShortCircuit(parent) ? undefined : hazardIn(context, node);
      if (!hazard) return;
      context.report({
        at: node,
        message: `Under \`{$B+}\` every operand of \`${node.operator}\` is computed, in no defined order, so ${hazard}. Use nested \`if\` statements, or \`{$B-}\`.`,
        fixes: () => (parent?.kind === 'if' ? nestIfs(context, parent, node) : []),
      });
    },
  },
};
