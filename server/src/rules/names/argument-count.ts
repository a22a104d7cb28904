import type { ProblemOfKind } from '../../semantics/model/problems';
import { displaySignature } from '../../semantics/types/display';
import type { Rule } from '../rule';
import { countOf, relatedSymbol } from '../shared/wording';

function describeRange({ fewest, most }: ProblemOfKind<'argumentCount'>): string {
  if (most === Infinity) return `at least ${countOf(fewest, 'argument')}`;
  if (most === 0) return 'no arguments';
  return fewest === most ? countOf(most, 'argument') : `${fewest} to ${countOf(most, 'argument')}`;
}

export const argumentCount: Rule = {
  id: 'argument-count',
  severity: 'error',
  isGeneral: true,
  summary: 'A call with too few or too many arguments.',
  explanation: `A call gives one argument for each parameter that has no default value. If the routine is not the one that you expect,
another of the same name hides it: one in a \`with\` subject, in the class, or in a unit later in \`uses\`.`,
  example: {
    bad: `program Areas;
function Area(Width, Height: Integer): Integer;
begin
  Result := Width * Height;
end;
begin
  WriteLn(Area(3));
end.`,
    good: `program Areas;
function Area(Width, Height: Integer): Integer;
begin
  Result := Width * Height;
end;
begin
  WriteLn(Area(3, 4));
end.`,
  },
  problems: {
    argumentCount(problem, context) {
      const { node, name, symbol, signature, given, most } = problem;
      const declared = signature && most > 0 ? ` It is declared as \`${name}${displaySignature(signature)}\`.` : '';
      context.report({
        at: node,
        message: `\`${name}\` takes ${describeRange(problem)}, but is given ${given === 0 ? 'none' : given}.${declared}`,
        related: relatedSymbol(symbol),
      });
    },
  },
};
