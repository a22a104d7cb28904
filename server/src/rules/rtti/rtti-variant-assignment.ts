import { heldValueOf } from '../../semantics/flow/held-values';
import type { Rule } from '../rule';
import { libraryCallOf } from '../shared/expressions';

export const rttiVariantAssignment: Rule = {
  id: 'rtti-variant-assignment',
  severity: 'hint',
  summary: '`SetValue` of a field or a property, given `TValue.FromVariant`.',
  explanation: `Assigning a variant converts it: \`'12'\` becomes 12. RTTI does not. \`TValue.FromVariant\` takes the type that
the variant holds at that moment, and \`SetValue\` raises \`EInvalidCast\` unless the compiler would assign that type to the
member. Convert the variant first, by the member's \`TypeKind\`, or use \`SetPropValue\` for a published property.`,
  example: {
    bad: `program Load;
uses Rtti;
procedure LoadCount(Field: TRttiField; Instance: TObject; const Value: Variant);
begin
  Field.SetValue(Instance, TValue.FromVariant(Value));
end;
begin
end.`,
    good: `program Load;
uses Rtti;
procedure LoadCount(Field: TRttiField; Instance: TObject; const Value: Variant);
begin
  Field.SetValue(Instance, TValue.From<Integer>(Integer(Value)));
end;
begin
end.`,
  },
  nodes: {
    call(node, context) {
      const last = node.arguments.at(-1);
      if (!last || libraryCallOf(context, node, 'rtti')?.symbol.identifier.key !== 'setvalue') return;
      const value = libraryCallOf(context, heldValueOf(context.region, last), 'rtti');
      const variant = value?.symbol.identifier.key === 'fromvariant' ? value.arguments[0] : undefined;
      if (!variant) return;
      context.report({
        at: last,
        message: `\`SetValue\` does not convert as a variant does: it raises \`EInvalidCast\` unless \`${context.textOf(variant)}\` already holds the member's type. Convert it first.`,
      });
    },
  },
};
