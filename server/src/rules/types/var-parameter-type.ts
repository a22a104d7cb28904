import type { Conversion } from '../../semantics/model/facts';
import { isAssignable } from '../../semantics/types/assignability';
import { displayType } from '../../semantics/types/display';
import { isEquivalent } from '../../semantics/types/identity';
import { isByReference } from '../../semantics/types/var-compatibility';
import type { Rule, RuleContext } from '../rule';
import { quoteType, relatedSymbol, relatedTypes } from '../shared/wording';

function adviceFor({ operand, target }: Conversion, { scope }: RuleContext): string {
  if (
    target.kind === 'string' &&
    target.form === 'short' &&
    operand.type.kind === 'string' &&
    operand.type.form === 'short'
  )
    return 'Under `{$V+}` the lengths must agree. An `OpenString` parameter takes any.';
  const copy = [operand.type, target].find((type) => type.distinctOf);
  if (copy?.distinctOf && isEquivalent(scope.traits, operand.type, target)) {
    return `\`type ${displayType(copy.distinctOf)}\` makes ${quoteType(copy)} a type of its own: it assigns, but does not pass by reference.`;
  }
  return isAssignable(scope, operand, target)
    ? `No conversion is made for a reference: pass a variable of type ${quoteType(target)} and copy it back.`
    : `Pass a variable of type ${quoteType(target)}.`;
}

export const varParameterType: Rule = {
  id: 'var-parameter-type',
  severity: 'error',
  isGeneral: true,
  summary: 'A `var` or `out` argument whose type is not that of the parameter.',
  explanation: `The routine writes straight into the caller's variable, so that variable must have the parameter's very type.
A \`Word\` will not do for an \`Integer\`, nor a \`TButton\` for a \`TObject\`, though both assign.

This is also where \`TMetres = type Integer\` differs from an alias: it assigns to and from \`Integer\`, but Delphi does
not pass one for the other by reference.`,
  example: {
    bad: `program Counter;
procedure Bump(var N: Integer);
begin
  Inc(N);
end;
var
  Count: Word = 0;
begin
  Bump(Count);
end.`,
    good: `program Counter;
procedure Bump(var N: Integer);
begin
  Inc(N);
end;
var
  Count: Integer = 0;
begin
  Bump(Count);
end.`,
  },
  conversion(conversion, context) {
    const { node, operand, target, parameter, isCompatible } = conversion;
    if (isCompatible || !parameter || !isByReference(parameter)) return;
    const wanted = `the \`${parameter.mode}\` parameter \`${parameter.symbol.identifier.name}\` takes exactly ${quoteType(target)}`;
    context.report({
      at: node,
      message: `\`${context.textOf(node)}\` is of type ${quoteType(operand.type)}, but ${wanted}. ${adviceFor(conversion, context)}`,
      related: [...relatedSymbol(parameter.symbol), ...relatedTypes(operand.type, target)],
    });
  },
};
