import type { ResolvedCall } from '../../semantics/model/facts';
import { isFromLibraryUnit } from '../../semantics/model/symbols';
import type { Type } from '../../semantics/model/types';
import type { Program } from '../../semantics/program';
import { withoutParentheses } from '../../semantics/ranges/shapes';
import { findPart, type Part } from '../../semantics/rtti/fields';
import { ownTypeArguments } from '../../semantics/types/generics';
import { lineageOf } from '../../semantics/types/inheritance';
import { layoutOfStructure } from '../../semantics/types/layout';
import { isDynamicArray, isInterface, isRecordLike } from '../../semantics/types/predicates';
import type { Expression } from '../../syntax/tree';
import type { Rule, RuleContext } from '../rule';
import { libraryCallOf } from '../shared/expressions';
import { countOf, quoteType, relatedSymbol, relatedTypes } from '../shared/wording';
import { generateComparer } from './generate-comparer';

function keyTypeOf(container: Type): Type | undefined {
  const hashed = lineageOf(container).find(
    ({ symbol }) =>
      symbol &&
      isFromLibraryUnit(symbol, 'generics.collections') &&
      /dictionary|hashset|hashmap/.test(symbol.identifier.key),
  );
  return hashed && ownTypeArguments(hashed)[0];
}

function comparerOf({ signature, arguments: nodes }: ResolvedCall): Expression | undefined {
  return nodes[signature.parameters.findIndex(({ type }) => isInterface(type))];
}

function isDefaultComparer(context: RuleContext, node: Expression): boolean {
  const inner = withoutParentheses(node);
  return (
    inner.kind === 'nil' || libraryCallOf(context, inner, 'generics.defaults')?.symbol.identifier.key === 'default'
  );
}

/** The bytes that no field covers. The variants of a record overlap by design, so it counts as having none. */
function paddingOf(program: Program, type: Type): number {
  const layout =
    isRecordLike(type) && !type.node.variantPart && !type.parent() ? layoutOfStructure(program, type) : undefined;
  return layout && layout.fields.length > 0 ? layout.fields.reduce((rest, { size }) => rest - size, layout.size) : 0;
}

function flawOf(program: Program, key: Type): { readonly part: Part; readonly text: string } | undefined {
  const part =
    findPart(key, (type) => type.kind === 'string' || type.kind === 'variant' || isDynamicArray(type)) ??
    findPart(key, (type) => paddingOf(program, type) > 0);
  if (!part) return undefined;
  const { type, path } = part;
  const name = path.length > 0 ? `\`${path.map(({ identifier }) => identifier.name).join('.')}\`` : 'it';
  if (type.kind === 'structure')
    return {
      part,
      text: `${name} has ${countOf(paddingOf(program, type), 'byte')} of padding, which may hold anything`,
    };
  if (type.kind === 'string' && type.form === 'short')
    return { part, text: `the bytes after the text of ${name} may hold anything` };
  return {
    part,
    text:
      type.kind === 'variant'
        ? `equal variants in ${name} need not have equal bytes`
        : `of ${name} it sees only the address`,
  };
}

export const recordKeyComparer: Rule = {
  id: 'record-key-comparer',
  severity: 'warning',
  summary: 'A dictionary or hash set with no comparer, whose record key cannot be compared byte by byte.',
  explanation: `The default comparer hashes and compares the bytes of a record. For a string or a dynamic array those are an
address, so two keys with the same text differ. Padding between fields, the tail of a short string and the unused part of a
variant hold whatever was in memory. Lookups then miss, and often not in a small test, where equal literals share an
address. Pass a comparer that goes field by field.

The rule keeps quiet on keys made of numbers with no padding, such as a \`packed\` record or \`TGUID\`.`,
  example: {
    bad: `program Users;
uses Generics.Collections, Generics.Defaults;
type
  TKey = record
    Name: string;
  end;
var
  Ages: TDictionary<TKey, Integer>;
begin
  Ages := TDictionary<TKey, Integer>.Create;
  Ages.Free;
end.`,
    good: `program Users;
uses Generics.Collections, Generics.Defaults;
type
  TKey = record
    Name: string;
  end;
var
  Ages: TDictionary<TKey, Integer>;
begin
  Ages := TDictionary<TKey, Integer>.Create(TEqualityComparer<TKey>.Construct(
    function(const Left, Right: TKey): Boolean
    begin
      Result := Left.Name = Right.Name;
    end,
    function(const Value: TKey): Integer
    begin
      Result := TEqualityComparer<string>.Default.GetHashCode(Value.Name);
    end));
  Ages.Free;
end.`,
  },
  region({ facts }, context) {
    for (const [node, call] of facts.calls) {
      const { symbol } = call;
      if (
        symbol?.kind !== 'routine' ||
        symbol.heading.form !== 'constructor' ||
        !isFromLibraryUnit(symbol, 'generics.collections')
      )
        continue;
      const key = keyTypeOf(context.typeOf(node));
      const comparer = comparerOf(call);
      // An argument of unknown type may be a comparer.
      if (!key || !isRecordLike(key) || call.arguments.some((each) => context.typeOf(each).kind === 'unknown'))
        continue;
      const flaw = !comparer || isDefaultComparer(context, comparer) ? flawOf(context.unit.program, key) : undefined;
      if (!flaw) continue;
      context.report({
        at: node,
        message: `The default comparer takes ${quoteType(key)} byte by byte, and ${flaw.text}, so equal keys may not be found. Pass a comparer.`,
        related: [...relatedTypes(key), ...relatedSymbol(flaw.part.path.at(-1))],
        fixes: () => generateComparer(context, node, key, comparer),
      });
    }
  },
};
