import { ordinalValueOf } from '../../semantics/model/operand';
import { ownerOf } from '../../semantics/model/symbols';
import type { Type } from '../../semantics/model/types';
import { libraryRoutineOf, withoutParentheses } from '../../semantics/ranges/shapes';
import { lineageOf } from '../../semantics/types/inheritance';
import { isOrdinal } from '../../semantics/types/predicates';
import type { Expression, For, Index, Node } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { insertAfter } from '../fixes/edits';
import { spellingOf } from '../fixes/expressions';
import { boundsOf, counterOf } from '../overflow/loops';
import type { Rule, RuleContext } from '../rule';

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
function findIndexing(context: RuleContext, loop: For, isMeasured: IndexTest): Index | undefined {
  const { symbol } = counterOf(context, loop);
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
    for(node, context) {
      const [lower, upper] = boundsOf(node);
      const bound = withoutParentheses(upper);
      if (bound.kind === 'binary' || context.region.root.isDamaged) return;
      const isMeasured = indexTestFor(context, bound, ordinalValueOf(context.operandOf(lower)) === 0n);
      const indexing = isMeasured && findIndexing(context, node, isMeasured);
      if (!indexing) return;
      const [limit, element] = [context.textOf(upper), context.textOf(indexing)];
      context.report({
        at: upper,
        message: `The last index is \`${limit} - 1\`, so \`${element}\` goes one past the end. ${node.isDownward ? 'Start' : 'Stop'} at \`${limit} - 1\`.`,
        related: [{ unit: context.unit, at: indexing, message: 'The counter is an index here.' }],
        fixes: () => [{ title: `Write \`${limit} - 1\``, isSafe: false, edits: [insertAfter(upper, ' - 1')] }],
      });
    },
  },
};
