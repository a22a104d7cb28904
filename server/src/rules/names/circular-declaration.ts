import type { Rule } from '../rule';

export const circularDeclaration: Rule = {
  id: 'circular-declaration',
  severity: 'error',
  isGeneral: true,
  summary: 'A type that is defined by itself.',
  explanation: `A type cannot be its own alias or its own ancestor. To build on a type of the same name from another unit, write that
unit before it: \`TEdit = class(StdCtrls.TEdit)\`.`,
  example: {
    bad: `program Shapes;
type
  TShape = class(TShape) end;
begin
end.`,
    good: `program Shapes;
type
  TShape = class(TObject) end;
begin
end.`,
  },
  problems: {
    circular({ node, name }, context) {
      context.report({
        at: node,
        message: `\`${name}\` is defined by itself. If a type of another unit is meant, write that unit before its name.`,
      });
    },
  },
};
