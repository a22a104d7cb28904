import { graphsOf } from '../../semantics/flow/graphs';
import { reachedFrom } from '../../semantics/flow/paths';
import { ownerOf } from '../../semantics/model/symbols';
import { findMembers } from '../../semantics/names/members';
import { displayType } from '../../semantics/types/display';
import type { Body, Compound } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { insertAfter, insertBefore } from '../fixes/edits';
import { indentationAt, indentStepAt, inKeywordCase, newLineAt, startsLine } from '../fixes/source-text';
import type { Edit, Rule, RuleContext } from '../rule';

function appendInherited({ unit }: RuleContext, block: Compound): Edit[] {
  const closing = { start: block.end - 'end'.length, end: block.end };
  const last = block.statements.at(-1);
  const lacksSemicolon = last && !unit.source.text.slice(last.end, closing.start).includes(';');
  const statement = inKeywordCase(unit, block, 'inherited;');
  const step =
    last && startsLine(unit, last)
      ? indentationAt(unit, last).slice(indentationAt(unit, closing).length)
      : indentStepAt(unit, block);
  const text = startsLine(unit, closing) ? step + statement + newLineAt(unit, closing) : `${statement} `;
  return [...(lacksSemicolon ? [insertAfter(last, ';')] : []), insertBefore(closing, text)];
}

/** A bare `inherited` calls one, and so may an `inherited` name that is not resolved. */
function mayCallDestructor(context: RuleContext, body: Body): boolean {
  let mayCall = false;
  walk(body, (node) => {
    if (node.kind !== 'identifier' && node.kind !== 'inherited') return;
    const { symbol } = context.operandOf(node);
    mayCall ||= symbol?.kind === 'routine' && symbol.heading.form === 'destructor';
    mayCall ||= node.kind === 'inherited' && (!node.name || !symbol);
  });
  return mayCall;
}

export const destructorWithoutInherited: Rule = {
  id: 'destructor-without-inherited',
  severity: 'warning',
  summary: "A destructor that never calls its ancestor's.",
  explanation: `An ancestor's destructor runs only if it is called, so without \`inherited\` all that the ancestor holds leaks.

Where the only destructor above is that of \`TObject\` or \`TInterfacedObject\`, nothing is lost until the class gets another ancestor, and
the rule gives a hint.`,
  example: {
    bad: `program Logs;
uses
  Classes;
type
  TLog = class(TStringList)
    destructor Destroy; override;
  end;

destructor TLog.Destroy;
begin
  SaveToFile('log.txt');
end;

begin
  TLog.Create.Free;
end.`,
    good: `program Logs;
uses
  Classes;
type
  TLog = class(TStringList)
    destructor Destroy; override;
  end;

destructor TLog.Destroy;
begin
  SaveToFile('log.txt');
  inherited;
end;

begin
  TLog.Create.Free;
end.`,
  },
  region(region, context) {
    const { heading, owner } = region.scope.routine ?? {};
    if (heading?.form !== 'destructor' || heading.isClass || owner?.form !== 'class') return;
    const [graph] = graphsOf(region);
    const [parent, name] = [owner.parent(), heading.nameParts.at(-1)?.name];
    const block = graph?.body.block;
    if (!graph || !parent || !name || block?.kind !== 'compound' || !context.unit.source.map.isPlain(block)) return;
    if (mayCallDestructor(context, graph.body) || !reachedFrom([graph.entry]).has(graph.end)) return;
    const skipped = findMembers(region.scope, parent, 'destroy').found[0]?.symbol;
    const ancestor = (skipped && ownerOf(skipped)) ?? parent;
    const isEmpty = ancestor.kind !== 'structure' || ancestor.scope.unit.key === 'system';
    context.report({
      at: name,
      severity: isEmpty ? 'hint' : 'warning',
      message: `\`${displayType(owner)}.${name.name}\` never calls the inherited destructor${isEmpty ? '' : `, so that of \`${displayType(ancestor)}\` does not run`}. End it with \`inherited\`.`,
      fixes: () =>
        name.key === 'destroy'
          ? [{ title: 'Call `inherited`', isSafe: false, edits: appendInherited(context, block) }]
          : [],
    });
  },
};
