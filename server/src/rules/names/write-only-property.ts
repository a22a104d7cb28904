import { hasAccessor } from '../../semantics/declarations/signatures';
import type { Identifier, Index, Member } from '../../syntax/tree';
import type { Rule, RuleContext } from '../rule';
import { isInspection } from '../shared/expressions';
import { relatedSymbol } from '../shared/wording';

function check(node: Identifier | Member | Index, context: RuleContext): void {
  const { facts, ancestors } = context;
  const { mode, symbol } = context.operandOf(node);
  if (mode !== 'property' || symbol?.kind !== 'property' || hasAccessor(symbol, 'read') !== false) return;
  const parent = ancestors.findLast(({ kind }) => kind !== 'parenthesized');
  if (!parent || isInspection(parent, facts) || facts.calls.get(node)?.isGuess) return;
  if (parent.kind === 'assignment' && node.end <= parent.target.end) return;
  context.report({
    at: node,
    message: `The property \`${symbol.identifier.name}\` has no \`read\`, so it can only be assigned to.`,
    related: relatedSymbol(symbol),
  });
}

export const writeOnlyProperty: Rule = {
  id: 'write-only-property',
  severity: 'error',
  isGeneral: true,
  summary: 'Reading a property that has no `read`.',
  explanation: `A property with only a \`write\` specifier can stand left of \`:=\` and nowhere else. Give it a \`read\`.`,
  example: {
    bad: `program Login;
type
  TUser = class
    FName: string;
    property Name: string write FName;
  end;
procedure Greet(User: TUser);
begin
  WriteLn(User.Name);
end;
begin
end.`,
    good: `program Login;
type
  TUser = class
    FName: string;
    property Name: string read FName write FName;
  end;
procedure Greet(User: TUser);
begin
  WriteLn(User.Name);
end;
begin
end.`,
  },
  nodes: { identifier: check, member: check, index: check },
};
