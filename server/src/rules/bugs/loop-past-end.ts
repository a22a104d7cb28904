import { ordinalValueOf } from '../../semantics/model/operand';
import { ownerOf, type DeclaredSymbol } from '../../semantics/model/symbols';
import type { Type } from '../../semantics/model/types';
import { libraryRoutineOf, withoutParentheses } from '../../semantics/ranges/shapes';
import { lineageOf } from '../../semantics/types/inheritance';
import { isOrdinal } from '../../semantics/types/predicates';
import type { Expression, For, Index, Node, While } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { insertAfter, replaceOperator } from '../fixes/edits';
import type { Rule, RuleContext } from '../rule';
import { spellingOf } from '../shared/expressions';
import { boundsOf, counterOf } from '../shared/loops';

type IndexTest = (node: Index) => boolean;

function startsAtZero(type: Type): boolean {
  return (
    type.kind === 'array' &&
    (type.form !== 'static' || (!!type.index && isOrdinal(type.index) && type.index.low === 0n))
  );
}

/** Recognises the indexing of what the bound measures, where that counts from 0. */
function indexTestFor(context: RuleContext, bound: Expression, isFromZero: boolean): IndexTest | undefined {
  const spell = (node: Expression | undefined): string => (node ? spellingOf(context, node) : '');
  const measured =
    bound.kind === 'call' && libraryRoutineOf(context.facts, bound) === 'length' ? bound.arguments[0] : undefined;
  if (measured)
    return startsAtZero(context.typeOf(measured))
      ? (node): boolean => spell(node.target) === spell(measured)
      : undefined;
  const { symbol, receiver } = context.operandOf(bound);
  const key = symbol?.identifier.key ?? '';
  if (!symbol || !receiver || !ownerOf(symbol) || !key.endsWith('count')) return undefined;
  // A class of the user's own may count from 1. A loop from 0 to its count is one round too long either way.
  const isLibraryList = lineageOf(receiver.type).some(
    (each) =>
      /^(classes|contnrs|generics\.collections|fgl)$/.test(each.symbol?.scope.unit.libraryKey ?? '') &&
      each.kind === 'structure' &&
      each.scope.entries.has(key),
  );
  if (!isLibraryList && !isFromZero) return undefined;
  const holder = spell(bound.kind === 'member' ? bound.target : undefined);
  const stem = key.slice(0, -'count'.length);
  return (node) => {
    const property = context.facts.calls.get(node)?.symbol;
    if (!property?.identifier.key.startsWith(stem.replace(/y$/, ''))) return false;
    if (!isFromZero && property.scope.unit.libraryKey === undefined) return false;
    const { target } = node;
    if (!context.operandOf(target).group) return spell(target) === (holder || 'self');
    const isSameHolder = spell(target.kind === 'member' ? target.target : undefined) === holder;
    return isSameHolder && (stem !== '' || isLibraryList || property.identifier.key === 'items');
  };
}

/** The first such indexing by the counter, unless the body compares the counter and so may spare the last round. */
function findIndexing(
  context: RuleContext,
  loop: For | While,
  isMeasured: IndexTest,
  symbol: DeclaredSymbol | undefined,
): Index | undefined {
  const isCounter = (node: Expression | undefined): boolean =>
    !!node && context.operandOf(withoutParentheses(node)).symbol === symbol;
  const compares = (node: Node): boolean =>
    node.kind === 'case'
      ? isCounter(node.selector)
      : node.kind === 'binary' && /^[<=>]|^in$/.test(node.operator) && (isCounter(node.left) || isCounter(node.right));
  let found: Index | undefined;
  let isGuarded = !symbol;
  walk(loop.body, (node) => {
    isGuarded ||= compares(node);
    if (!found && node.kind === 'index' && isCounter(node.indices[0]) && isMeasured(node)) found = node;
  });
  return isGuarded ? undefined : found;
}

function faultOf(context: RuleContext, bound: Expression, indexing: Index): string {
  return `The last index is \`${context.textOf(bound)} - 1\`, so \`${context.textOf(indexing)}\` goes one past the end.`;
}

export const loopPastEnd: Rule = {
  id: 'loop-past-end',
  severity: 'warning',
  summary: 'A loop up to `Count` or `Length` that indexes one past the last element.',
  explanation: `Lists and dynamic arrays count from 0, so their last index is one less than their \`Count\` or \`Length\`. One round too
many raises an exception on a list; on an array with no range checks it reads or overwrites the memory after it.

The rule is quiet on strings, which count from 1, and where the body compares the counter.`,
  example: {
    bad: `program Squares;
var
  Values: array of Integer;
  I: Integer;
begin
  SetLength(Values, 3);
  for I := 0 to Length(Values) do
    Values[I] := I;
end.`,
    good: `program Squares;
var
  Values: array of Integer;
  I: Integer;
begin
  SetLength(Values, 3);
  for I := 0 to Length(Values) - 1 do
    Values[I] := I;
end.`,
  },
  nodes: {
    while(node, context) {
      const test = withoutParentheses(node.condition);
      if (test.kind !== 'binary' || test.operator !== '<=' || context.region.root.isDamaged) return;
      const isMeasured = indexTestFor(context, withoutParentheses(test.right), false);
      const indexing = isMeasured && findIndexing(context, node, isMeasured, context.operandOf(test.left).symbol);
      if (!indexing) return;
      context.report({
        at: test,
        message: `${faultOf(context, test.right, indexing)} Test with \`<\`.`,
        related: [{ unit: context.unit, at: indexing, message: 'The counter is an index here.' }],
        fixes: () => [{ title: 'Test with `<`', isSafe: false, edits: [replaceOperator(context.unit, test, '<')] }],
      });
    },
    for(node, context) {
      const [lower, upper] = boundsOf(node);
      const bound = withoutParentheses(upper);
      if (bound.kind === 'binary' || context.region.root.isDamaged) return;
      const isMeasured = indexTestFor(context, bound, ordinalValueOf(context.operandOf(lower)) === 0n);
      const indexing = isMeasured && findIndexing(context, node, isMeasured, counterOf(context, node).symbol);
      if (!indexing) return;
      const limit = context.textOf(upper);
      context.report({
        at: upper,
        message: `${faultOf(context, upper, indexing)} ${node.isDownward ? 'Start' : 'Stop'} at \`${limit} - 1\`.`,
        related: [{ unit: context.unit, at: indexing, message: 'The counter is an index here.' }],
        fixes: () => [{ title: `Write \`${limit} - 1\``, isSafe: false, edits: [insertAfter(upper, ' - 1')] }],
      });
    },
  },
};
