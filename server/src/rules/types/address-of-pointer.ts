import type { Type } from '../../semantics/model/types';
import { withoutParentheses } from '../../semantics/ranges/shapes';
import { isEquivalent } from '../../semantics/types/identity';
import { distanceToAncestor } from '../../semantics/types/inheritance';
import { isClass, isOpaque } from '../../semantics/types/predicates';
import { isByReference } from '../../semantics/types/var-compatibility';
import type { Unit } from '../../semantics/unit';
import { operatorSpan, removeWords } from '../fixes/edits';
import type { Rule } from '../rule';
import { quoteType, relatedSymbol } from '../shared/wording';

/** Whether the value itself is what is wanted, and its address could not be. */
function isWantedItself({ traits }: Unit, given: Type, wanted: Type): boolean {
  if (isClass(given) && isClass(wanted)) return distanceToAncestor(traits, given, wanted) !== undefined;
  if (given.kind !== 'pointer' || wanted.kind !== 'pointer') return false;
  const pointee = wanted.target();
  if (pointee.kind === 'untyped' || isOpaque(pointee) || isOpaque(given.target())) return false;
  const takesAnyAddress = pointee.kind === 'pointer' && pointee.target().kind === 'untyped';
  return !takesAnyAddress && isEquivalent(traits, given, wanted);
}

export const addressOfPointer: Rule = {
  id: 'address-of-pointer',
  severity: 'warning',
  summary: '`@P` where the pointer `P` itself is wanted.',
  explanation: `\`@P\` is the address of the pointer variable, not of the data that it points at. By default \`@\` gives an untyped
pointer, which fits every pointer type, so the code compiles and then reads or overwrites the pointer itself. Under
\`{$T+}\` the compiler refuses it, and this is an error.

An untyped \`Pointer\` and a pointer to one may want either, so they are not reported.`,
  example: {
    bad: `program Gain;
procedure Halve(Value: PSingle);
begin
  Value^ := Value^ / 2;
end;
procedure Run(Level: PSingle);
begin
  Halve(@Level);
end;
begin
end.`,
    good: `program Gain;
procedure Halve(Value: PSingle);
begin
  Value^ := Value^ / 2;
end;
procedure Run(Level: PSingle);
begin
  Halve(Level);
end;
begin
end.`,
  },
  conversion({ node: written, operand: { addressOf }, target, parameter, isCompatible }, context) {
    if (!addressOf || addressOf.mode === 'type' || (parameter && isByReference(parameter))) return;
    const node = withoutParentheses(written);
    const { unit } = context;
    if (node.kind !== 'unary' || !isWantedItself(unit, addressOf.type, target)) return;
    const name = context.textOf(node.operand);
    context.report({
      at: node,
      explains: written,
      severity: isCompatible ? 'warning' : 'error',
      message: `\`${name}\` is already the ${quoteType(target)} that is wanted here, and \`@${name}\` is the address of that variable, not of its data. Remove the \`@\`.`,
      related: relatedSymbol(addressOf.symbol),
      fixes: () => [{ title: 'Remove @', isSafe: false, edits: [removeWords(unit, operatorSpan(unit, node))] }],
    });
  },
};
