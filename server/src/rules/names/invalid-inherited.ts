import { enclosingMethod } from '../../semantics/expressions/member-access';
import type { Rule } from '../rule';

export const invalidInherited: Rule = {
  id: 'invalid-inherited',
  severity: 'error',
  summary: '`inherited` outside a method, or in a method of a record.',
  explanation: `\`inherited\` reaches the ancestor of the class whose method it stands in. A plain routine has no class, and a record
has no ancestor. Often the class's name is missing from the heading: \`procedure TForm1.Paint\`.`,
  example: {
    bad: `program Widgets;
procedure AfterConstruction;
begin
  inherited;
end;
begin
end.`,
    good: `program Widgets;
type
  TWidget = class
    procedure AfterConstruction; override;
  end;
procedure TWidget.AfterConstruction;
begin
  inherited;
end;
begin
end.`,
  },
  nodes: {
    inherited(node, context) {
      const { scope, region, unit } = context;
      const owner = enclosingMethod(scope)?.owner;
      // A dotted name is that of a method, even where its type is not known.
      const isPlainRoutine = !owner && (region.routine?.heading.nameParts.length ?? 1) === 1;
      if (isPlainRoutine)
        context.report({
          at: node,
          message: '`inherited` can stand only in a method, and this code belongs to no class.',
        });
      else if (owner?.form === 'record' && unit.traits.isFpc)
        context.report({ at: node, message: 'A record has no ancestor, so its methods cannot use `inherited`.' });
    },
  },
};
