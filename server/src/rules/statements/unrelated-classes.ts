import { underlying } from '../../semantics/types/identity';
import { distanceToAncestor } from '../../semantics/types/inheritance';
import { isClass } from '../../semantics/types/predicates';
import type { Rule } from '../rule';
import { quoteType, relatedTypes } from '../shared/wording';

export const unrelatedClasses: Rule = {
  id: 'unrelated-classes',
  severity: 'error',
  isGeneral: true,
  summary: '`is` or `as` with a class that the object can never be.',
  explanation: `An object is of its declared class or of a descendant. Where neither class descends from the other, \`is\` could
only be false and \`as\` could only fail, so the compiler refuses both.`,
  example: {
    bad: `program Pets;
type
  TCat = class end;
  TDog = class end;
function Barks(Pet: TCat): Boolean;
begin
  Result := Pet is TDog;
end;
begin
end.`,
    good: `program Pets;
type
  TCat = class end;
  TDog = class end;
function Barks(Pet: TObject): Boolean;
begin
  Result := Pet is TDog;
end;
begin
end.`,
  },
  nodes: {
    binary(node, context) {
      if (node.operator !== 'is' && node.operator !== 'as' && node.operator !== 'is not') return;
      const [subject, tested] = [context.operandOf(node.left), context.operandOf(node.right)];
      const [given, wanted] = [underlying(subject.type), underlying(tested.type)];
      if (!isClass(given) || !isClass(wanted) || tested.mode !== 'type' || given.generic || wanted.generic) return;
      const { traits } = context.unit;
      if ((distanceToAncestor(traits, given, wanted) ?? distanceToAncestor(traits, wanted, given)) !== undefined)
        return;
      context.report({
        at: node,
        message: `\`${context.textOf(node.left)}\` is a ${quoteType(given)} and can never be a ${quoteType(wanted)}: neither class descends from the other.`,
        related: relatedTypes(given, wanted),
      });
    },
  },
};
