import { creationAt, descendsFromLibraryClass } from '../../semantics/flow/objects';
import { displayType } from '../../semantics/types/display';
import { insertBefore } from '../fixes/edits';
import { inKeywordCase } from '../fixes/source-text';
import type { Rule } from '../rule';

export const exceptionNotRaised: Rule = {
  id: 'exception-not-raised',
  severity: 'warning',
  summary: 'An exception that is created as a statement, with no `raise` before it.',
  explanation: `Creating an exception only makes an object. With no \`raise\`, the object leaks and the program goes on as if
nothing were wrong.`,
  example: {
    bad: `program Checks;
uses
  SysUtils;
begin
  if ParamCount = 0 then
    Exception.Create('No file was given');
end.`,
    good: `program Checks;
uses
  SysUtils;
begin
  if ParamCount = 0 then
    raise Exception.Create('No file was given');
end.`,
  },
  nodes: {
    expressionStatement({ expression }, context) {
      const type = creationAt(context.facts, expression)?.type;
      if (!type || !descendsFromLibraryClass(type, 'sysutils', 'exception') || context.region.root.isDamaged) return;
      context.report({
        at: expression,
        message: `This \`${displayType(type)}\` is created but not raised, so the program goes on. Write \`raise\` before it.`,
        fixes: () => [
          {
            title: 'Raise it',
            isSafe: false,
            edits: [insertBefore(expression, inKeywordCase(context.unit, expression, 'raise '))],
          },
        ],
      });
    },
  },
};
