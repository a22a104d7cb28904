import { isOwnVariable, maySet } from '../../semantics/flow/graph';
import { graphsOf } from '../../semantics/flow/graphs';
import { isConstructor } from '../../semantics/flow/objects';
import { reachedFrom } from '../../semantics/flow/paths';
import { displayType } from '../../semantics/types/display';
import { isClass } from '../../semantics/types/predicates';
import type { Expression } from '../../syntax/tree';
import { encloses } from '../../text/span';
import { insertAfter, replace } from '../fixes/edits';
import type { Rule, RuleContext } from '../rule';

/** Whether the routine may have put an object there before, as after `NewInstance`, so that the call is meant. */
function mayHoldObject({ region }: RuleContext, target: Expression): boolean {
  for (const graph of graphsOf(region)) {
    for (const [variable, steps] of graph.accesses) {
      const read = steps.find((step) => step.node === target);
      if (!read) continue;
      const mode = variable.declaration?.kind === 'parameterGroup' ? variable.declaration.mode : undefined;
      if (variable.role === 'parameter' && mode !== 'var' && mode !== 'out') return true;
      if (graph.captured.has(variable) && !isOwnVariable(graph, variable)) return true;
      const sets = [...reachedFrom([graph.entry])].filter(
        (step) =>
          maySet(graph, step, variable) &&
          step.subject?.kind !== 'nil' &&
          !(step.subject && encloses(step.subject, target)),
      );
      return reachedFrom(sets).has(read);
    }
  }
  return true;
}

export const constructorOnInstance: Rule = {
  id: 'constructor-on-instance',
  severity: 'warning',
  summary: 'A constructor called on a variable instead of on its class.',
  explanation: `\`TList.Create\` makes an object. \`List.Create\` makes none: it runs the constructor's code on whatever \`List\` points
at, which is nil or garbage.

The rule is quiet on \`Self\`, and where the routine has given the variable an object already, as after \`NewInstance\`.`,
  example: {
    bad: `program Names;
uses
  Classes;
var
  List: TStringList;
begin
  List.Create;
  List.Free;
end.`,
    good: `program Names;
uses
  Classes;
var
  List: TStringList;
begin
  List := TStringList.Create;
  List.Free;
end.`,
  },
  nodes: {
    member(node, context) {
      const { target, name } = node;
      const { symbol, addressOf } = context.operandOf(node);
      if (!isConstructor(symbol) || addressOf) return;
      const { type, mode } = context.operandOf(target);
      if (mode === 'type' || !isClass(type)) return;
      const [outer, parent] = context.ancestors.slice(-2);
      if (parent?.kind === 'unary') return;
      const statement = parent?.kind === 'call' && parent.callee === node ? outer : parent;
      const [written, className] = [context.textOf(target), displayType(type)];
      const isSelfAssigned =
        statement?.kind === 'assignment' && context.textOf(statement.target).toLowerCase() === written.toLowerCase();
      if (isSelfAssigned ? context.region.root.isDamaged : mayHoldObject(context, target)) return;
      const isStatement = statement?.kind === 'expressionStatement';
      const right = `${isStatement ? `${written} := ` : ''}${className}.${name.name}`;
      context.report({
        at: node,
        message: `\`${written}.${name.name}\` makes no object: it runs the constructor on whatever \`${written}\` holds. Write \`${right}\`.`,
        fixes: () => [
          {
            title: `Write \`${right}\``,
            isSafe: false,
            edits: [isStatement ? insertAfter(target, ` := ${className}`) : replace(target, className)],
          },
        ],
      });
    },
  },
};
