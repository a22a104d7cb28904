import { membersOfSet } from '../../semantics/model/constant';
import type { Conversion } from '../../semantics/model/facts';
import type { Operand } from '../../semantics/model/operand';
import type { Type } from '../../semantics/model/types';
import { displayValue } from '../../semantics/types/display';
import { isOrdinal } from '../../semantics/types/predicates';
import type { Unit } from '../../semantics/unit';
import type { Expression } from '../../syntax/tree';
import { replace } from '../fixes/edits';
import { originalText } from '../fixes/source-text';
import type { Fix, Rule } from '../rule';
import { relatedSymbol } from '../shared/wording';

/** The elements as they are written, in the label itself or in the constant that it names. */
function writtenMembers(unit: Unit, label: Expression, { symbol }: Operand): string | undefined {
  const declaration = symbol?.declaration;
  const isNamed = symbol && declaration?.kind === 'constantDeclaration';
  const list = isNamed ? declaration.value : label;
  if (list.kind !== 'brackets' || list.elements.length === 0) return undefined;
  return list.elements.map((element) => originalText(isNamed ? symbol.scope.unit : unit, element)).join(', ');
}

/** Runs of three or more become ranges. */
function computedMembers({ value }: Operand, selector: Type): string | undefined {
  if (typeof value !== 'object' || value.mask === 0n) return undefined;
  const runs: bigint[][] = [];
  for (const member of membersOfSet(value)) {
    const run = runs.at(-1);
    if (run?.at(-1) === member - 1n) run.push(member);
    else runs.push([member]);
  }
  const prefix = selector.kind === 'enum' && isScoped(selector) ? `${selector.name ?? ''}.` : '';
  const labels = runs.map((run) => {
    const names = run.map((member) => prefix + displayValue(member, selector));
    return names.length < 3 ? names.join(', ') : [names[0], names.at(-1)].join('..');
  });
  return labels.join(', ');
}

function isScoped({ written }: Type): boolean {
  return written?.unit.source.switchesAt(written.node.start).scopedEnums ?? false;
}

function expansions(unit: Unit, { node, operand, target }: Conversion): Fix[] {
  const lists = new Set([writtenMembers(unit, node, operand), computedMembers(operand, target)]);
  return [...lists]
    .filter((list) => list !== undefined)
    .map((list) => ({ title: `Expand to ${list}`, isSafe: false, edits: [replace(node, list)] }));
}

export const setAsCaseLabel: Rule = {
  id: 'set-as-case-label',
  severity: 'error',
  summary: 'A set used as a `case` label.',
  explanation: `A list of \`case\` labels looks like the inside of a set, but each label is one ordinal constant or a range, and
a set constant is neither. Write its members out, or test \`if Value in TheSet\` before the \`case\`.`,
  example: {
    bad: `program Scanner;
const
  Blanks = [#9, #10, ' '];
var
  Next: Char;
begin
  Read(Next);
  case Next of
    Blanks: WriteLn('blank');
  end;
end.`,
    good: `program Scanner;
var
  Next: Char;
begin
  Read(Next);
  case Next of
    #9, #10, ' ': WriteLn('blank');
  end;
end.`,
  },
  conversion(conversion, context) {
    const { node, operand, target, site } = conversion;
    if (site !== 'caseLabel' || !isOrdinal(target)) return;
    if (operand.type.kind !== 'set' && operand.type.kind !== 'brackets') return;
    context.report({
      at: node,
      explains: node,
      message: `\`${context.textOf(node)}\` is a set, and a \`case\` label is one value or a range. List its members, or test with \`in\`.`,
      related: relatedSymbol(operand.symbol),
      fixes: () => expansions(context.unit, conversion),
    });
  },
};
