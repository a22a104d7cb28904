import { displayValue } from '../../semantics/types/display';
import { isOrdinal } from '../../semantics/types/predicates';
import type { Expression } from '../../syntax/tree';
import type { Rule } from '../rule';
import { intervalsOf, overlapsOf } from './intervals';

export const duplicateCaseLabel: Rule = {
  id: 'duplicate-case-label',
  severity: 'error',
  summary: 'A value that two labels of one `case` cover.',
  explanation: `The branches of a \`case\` are not tried in order, so each value may have only one. Ranges count with all their
values, and two constants with different names may be the same number.`,
  example: {
    bad: `program Grades;
var
  Score: Integer;
begin
  ReadLn(Score);
  case Score of
    0..50: WriteLn('fail');
    50..100: WriteLn('pass');
  end;
end.`,
    good: `program Grades;
var
  Score: Integer;
begin
  ReadLn(Score);
  case Score of
    0..49: WriteLn('fail');
    50..100: WriteLn('pass');
  end;
end.`,
  },
  nodes: {
    case({ selector, branches }, context) {
      const type = context.typeOf(selector);
      const isText = type.kind === 'string';
      // A label of the wrong type has its own error.
      const fits = (label: Expression): boolean =>
        !isOrdinal(type) || context.typeOf(label.kind === 'range' ? label.low : label).kind === type.kind;
      const labels = branches.flatMap((branch) => branch.labels).filter(fits);
      for (const { earlier, later, value } of overlapsOf(intervalsOf(labels, isText, context))) {
        context.report({
          at: later,
          message: `The value \`${displayValue(value, type)}\` already has a branch, under \`${context.textOf(earlier)}\`.`,
          related: [{ unit: context.unit, at: earlier, message: 'The first label with that value.' }],
        });
      }
    },
  },
};
