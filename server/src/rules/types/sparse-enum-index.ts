import type { TypeNode } from '../../syntax/tree';
import type { Rule, RuleContext } from '../rule';
import { isUncountable, namedValueCount } from '../shared/enum-gaps';
import { countOf, relatedTypes } from '../shared/wording';

function checkIndex(node: TypeNode, context: RuleContext): void {
  const type = context.facts.types.get(node);
  if (type?.kind !== 'enum' || type.hasUnknownValues) return;
  const length = type.high - type.low + 1n;
  const named = namedValueCount(type);
  const isRefused = isUncountable(context.unit, type);
  if (length <= named && !isRefused) return;
  const name = `\`${context.textOf(node)}\``;
  const extent = `${countOf(length, 'element')}, one for each number from ${type.low} to ${type.high}`;
  context.report({
    at: node,
    severity: isRefused ? 'error' : 'warning',
    message: isRefused
      ? `In this mode Free Pascal does not index an array by ${name}, whose values skip numbers. The array would have ${extent}.`
      : `${name} names ${countOf(named, 'value')}, but this array has ${extent}. Index it by an enumeration with no gaps.`,
    related: relatedTypes(type),
  });
}

export const sparseEnumIndex: Rule = {
  id: 'sparse-enum-index',
  severity: 'warning',
  summary: 'An array indexed by an enumeration with gaps.',
  explanation: `An enumeration with explicit values is a range of numbers in which only some have names. An array indexed by it
has an element for every number in that range, and a constant of that array must list them all.

Outside its Delphi modes Free Pascal refuses such an index, even where the values only start above 0. There this is an
error.`,
  example: {
    bad: `program Tiers;
type
  TTier = (Bronze = 100, Silver = 200, Gold = 300);
  TTierNames = array[TTier] of string;
begin
end.`,
    good: `program Tiers;
type
  TTier = (Bronze, Silver, Gold);
  TTierNames = array[TTier] of string;
const
  Points: array[TTier] of Integer = (100, 200, 300);
begin
end.`,
  },
  nodes: {
    arrayType({ indices }, context) {
      for (const index of indices) checkIndex(index, context);
    },
  },
};
