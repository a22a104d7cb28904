import type { Rule } from '../rule';
import { quoteRoutine } from '../shared/wording';
import { quoteArguments, relatedOverloads } from './overload-wording';

export const ambiguousOverload: Rule = {
  id: 'ambiguous-overload',
  severity: 'error',
  isGeneral: true,
  summary: 'A call that two overloads fit equally well.',
  explanation: `The compiler takes the overload that needs the least conversion, and refuses a tie. Default values and \`nil\` are the
usual causes. Cast an argument to the exact type of the overload that you mean.`,
  example: {
    bad: `program Beeper;
procedure Beep(Pitch: Integer); overload; begin end;
procedure Beep(Pitch: Integer; Length: Integer = 100); overload; begin end;
begin
  Beep(440);
end.`,
    good: `program Beeper;
procedure Beep(Pitch: Integer); overload; begin end;
procedure Beep(Pitch: Integer; Length: Integer); overload; begin end;
begin
  Beep(440);
end.`,
  },
  problems: {
    ambiguousOverload({ node, candidates, arguments: operands }, context) {
      context.report({
        at: node,
        message: `${candidates.map(quoteRoutine).join(' and ')} fit ${quoteArguments(operands)} equally well, so the compiler takes neither.`,
        related: relatedOverloads(candidates),
      });
    },
  },
};
