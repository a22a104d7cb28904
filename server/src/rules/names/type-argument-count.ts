import type { Rule } from '../rule';
import { countOf, relatedSymbol } from '../shared/wording';
import { usesFixes } from './declaring-units';

export const typeArgumentCount: Rule = {
  id: 'type-argument-count',
  severity: 'error',
  isGeneral: true,
  summary: 'A generic with too few or too many type arguments, or type arguments on what is not generic.',
  explanation: `\`TList\`, \`TList<T>\` and \`TPair<K, V>\` are different names, and each use gives as many arguments as the
declaration has parameters. Where the plain name is meant, the unit that declares it may be missing from \`uses\`.`,
  example: {
    bad: `program Pairs;
type
  TPair<TKey, TValue> = record
    Key: TKey;
    Value: TValue;
  end;
var
  Entry: TPair<string>;
begin
end.`,
    good: `program Pairs;
type
  TPair<TKey, TValue> = record
    Key: TKey;
    Value: TValue;
  end;
var
  Entry: TPair<string, Integer>;
begin
end.`,
  },
  problems: {
    typeArgumentCount({ node, symbol, given }, context) {
      const wanted = 'typeParameters' in symbol ? symbol.typeParameters.length : 0;
      const takes = wanted === 0 ? 'is not generic' : `takes ${countOf(wanted, 'type argument')}`;
      context.report({
        at: node,
        message: `\`${symbol.identifier.name}\` ${takes}, but is given ${given === 0 ? 'none' : countOf(given, 'type argument')}.`,
        related: relatedSymbol(symbol),
        fixes: () => (node.kind === 'identifier' ? usesFixes(context.unit, node, symbol.scope.unit) : []),
      });
    },
  },
};
