import type { Referent } from '../../semantics/model/symbols';
import type { Body, Identifier, Node } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import type { Rule, RuleContext } from '../rule';

interface Site {
  readonly label: Identifier;
  /** The first statement of the innermost part of a `try` around it, which stands for that part. */
  readonly part: Node | undefined;
  readonly body: Node | undefined;
}

function siteOf(label: Identifier, ancestors: readonly Node[]): Site {
  const body = ancestors.findLast(({ kind }) => kind === 'body');
  const around = ancestors.findLast(
    ({ kind }) => kind === 'body' || kind === 'handler' || kind === 'tryExcept' || kind === 'tryFinally',
  );
  if (around?.kind !== 'tryExcept' && around?.kind !== 'tryFinally') return { label, part: around, body };
  const second = (around.kind === 'tryExcept' ? around.otherwise : around.cleanup)?.[0];
  return { label, part: second && label.start >= second.start ? second : around.statements[0], body };
}

function describeJump(jump: Site, place: Site | undefined, { scope }: RuleContext): string | undefined {
  const name = `\`${jump.label.name}\``;
  if (!place) return `No statement has the label ${name}.`;
  if (jump.body === place.body)
    return jump.part === place.part
      ? undefined
      : `\`goto\` cannot enter or leave a part of a \`try\` statement, as the jump to ${name} would.`;
  return scope.switchesAt(jump.label).modeSwitches.has('nonlocalgoto')
    ? undefined
    : `\`goto\` cannot leave its routine, and ${name} is in another.`;
}

/** Checks the labels that one body declares, wherever inside it they are used. */
function checkLabels(body: Body, context: RuleContext): void {
  const { facts } = context;
  const names = body.declarations.flatMap((each) => (each.kind === 'labelDeclaration' ? each.names : []));
  const isMain = body === context.unit.module.initialization;
  if (
    names.length === 0 &&
    !(isMain && context.unit.module.implementation?.declarations.some(({ kind }) => kind === 'labelDeclaration'))
  )
    return;
  const own = new Set<Referent | undefined>(names.map((name) => facts.declarations.get(name)));
  const places = new Map<Referent, Site>();
  const jumps: [Referent, Site][] = [];
  const assemblers: Node[] = [];
  walk(body, (node, ancestors) => {
    if (node.kind === 'assembler') assemblers.push(node);
    if (node.kind !== 'goto' && node.kind !== 'labelled') return;
    const symbol = facts.references.get(node.label);
    if (!symbol || !(isMain || own.has(symbol))) return;
    const site = siteOf(node.label, ancestors);
    if (node.kind === 'goto') jumps.push([symbol, site]);
    else if (places.has(symbol))
      context.report({ at: node.label, message: `Another statement already has the label \`${node.label.name}\`.` });
    else if (site.body === body) places.set(symbol, site);
    else
      context.report({
        at: node.label,
        message: `The label \`${node.label.name}\` belongs to the enclosing routine. Declare one here.`,
      });
  });
  for (const [symbol, jump] of jumps) {
    const place = places.get(symbol);
    // A label may be placed in assembler code, which is not read.
    const message = !place && assemblers.length > 0 ? undefined : describeJump(jump, place, context);
    if (message !== undefined) context.report({ at: jump.label, message });
  }
}

/** A program's own labels are declared outside every body, and belong to its main block. */
function checkProgramLabel(label: Identifier, isJump: boolean, context: RuleContext): void {
  const symbol = context.facts.references.get(label);
  if (!context.region.routine || symbol?.kind !== 'label' || symbol.scope.kind !== 'implementation') return;
  if (isJump && context.scope.switchesAt(label).modeSwitches.has('nonlocalgoto')) return;
  context.report({
    at: label,
    message: `The label \`${label.name}\` belongs to the main block, so a routine cannot use it.`,
  });
}

export const invalidLabel: Rule = {
  id: 'invalid-label',
  severity: 'error',
  summary: 'A `goto` that cannot reach its label, or a label on two statements.',
  explanation: `A label marks one statement of the routine that declares it. \`goto\` stays inside that routine, and neither enters
nor leaves a part of a \`try\` statement. Free Pascal's ISO and MacPas modes let it leave a nested routine.`,
  example: {
    bad: `program Retry;
label Again;
begin
  Again:
  try
    ReadLn;
  except
    goto Again;
  end;
end.`,
    good: `program Retry;
begin
  repeat
    try
      ReadLn;
      Break;
    except
      WriteLn('Try again');
    end;
  until False;
end.`,
  },
  nodes: {
    body: checkLabels,
    unary({ operator, operand }, context) {
      if (operator === '@' && operand.kind === 'identifier') checkProgramLabel(operand, false, context);
    },
    goto: ({ label }, context) => checkProgramLabel(label, true, context),
    labelled: ({ label }, context) => checkProgramLabel(label, false, context),
  },
};
