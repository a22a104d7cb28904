import type { Expression } from '../../syntax/tree';
import { insertBefore } from '../fixes/edits';
import type { Rule, RuleContext } from '../rule';

function isBareRoutine(node: Expression, { facts }: RuleContext): boolean {
  const name = node.kind === 'member' ? node.name : node;
  return name.kind === 'identifier' && facts.references.get(name)?.kind === 'routine';
}

export const missingAddressOperator: Rule = {
  id: 'missing-address-operator',
  severity: 'error',
  summary: 'A routine assigned or passed with no `@`, in a Free Pascal mode that needs one.',
  explanation: `In modes \`fpc\` and \`objfpc\` the name of a routine always calls it, so \`OnClick := HandleClick\` is a call that
lacks its arguments. \`@HandleClick\` is the routine itself. Delphi and Delphi mode need no \`@\`.`,
  example: {
    settings: { compiler: 'fpc-3.2.2' },
    bad: `program Events;
{$mode objfpc}
procedure Report(Code: Integer);
begin
  WriteLn(Code);
end;
var
  OnError: procedure(Code: Integer);
begin
  OnError := Report;
end.`,
    good: `program Events;
{$mode objfpc}
procedure Report(Code: Integer);
begin
  WriteLn(Code);
end;
var
  OnError: procedure(Code: Integer);
begin
  OnError := @Report;
end.`,
  },
  conversion({ node, operand: { type }, target, isCompatible }, context) {
    if (target.kind !== 'procedural' || context.unit.traits.hasImplicitProcedurals) return;
    if (!isBareRoutine(node, context)) return;
    const hasFailed =
      type.kind === 'unknown' ? type.reason === 'reported error' : !isCompatible && type.kind !== 'procedural';
    if (!hasFailed) return;
    const name = context.textOf(node);
    context.report({
      at: node,
      explains: node,
      message: `In this mode \`${name}\` calls the routine. Write \`@${name}\` for the routine itself.`,
      fixes: () => [{ title: 'Add @', isSafe: false, edits: [insertBefore(node, '@')] }],
    });
  },
};
