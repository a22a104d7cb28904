import { ownerOf } from '../../semantics/model/symbols';
import type { Rule } from '../rule';
import { quoteType, relatedSymbol } from '../shared/wording';

export const memberNotVisible: Rule = {
  id: 'member-not-visible',
  severity: 'error',
  summary: 'A private or protected member used from code that may not see it.',
  explanation: `\`private\` members are for their own unit, and \`protected\` ones for that unit and for descendants. With \`strict\`
the rest of the unit is shut out too. Use a public property or method, or widen the member's visibility.`,
  example: {
    bad: `program Bank;
type
  TAccount = class
  strict private
    FBalance: Currency;
  public
    property Balance: Currency read FBalance;
  end;
procedure Show(Account: TAccount);
begin
  WriteLn(Account.FBalance);
end;
begin
end.`,
    good: `program Bank;
type
  TAccount = class
  strict private
    FBalance: Currency;
  public
    property Balance: Currency read FBalance;
  end;
procedure Show(Account: TAccount);
begin
  WriteLn(Account.Balance);
end;
begin
end.`,
  },
  problems: {
    hiddenMember({ node, symbol }, context) {
      const { visibility = 'private', scope } = symbol;
      const owner = ownerOf(symbol);
      const home = visibility.startsWith('strict') ? 'that type' : `unit \`${scope.unit.name}\``;
      const users = visibility.endsWith('protected') ? `${home}, and descendants on their own instances,` : home;
      context.report({
        at: node,
        message: `\`${node.name}\` is ${visibility}${owner ? ` in ${quoteType(owner)}` : ''}, so only ${users} can use it.`,
        related: relatedSymbol(symbol),
      });
    },
  },
};
