import type { Unit } from '../../semantics/unit';
import type { Assignment, Node } from '../../syntax/tree';
import { insertAfter, replace } from '../fixes/edits';
import { hasComment, indentStepAt, inKeywordCase, originalText, separatorLike } from '../fixes/source-text';
import type { Fix, Rule } from '../rule';

/** The outermost first. */
function linksOf(node: Assignment): Assignment[] {
  const links: Assignment[] = [];
  for (let link: Assignment['value'] = node; link.kind === 'assignment'; link = link.value) links.push(link);
  return links;
}

function standsInList(node: Assignment, parent: Node | undefined): boolean {
  if (parent?.kind === 'case') return parent.otherwise?.includes(node) ?? false;
  return ['compound', 'repeat', 'tryExcept', 'tryFinally'].includes(parent?.kind ?? '');
}

function split(unit: Unit, node: Assignment, isInList: boolean): Fix[] {
  const links = linksOf(node);
  const last = links.at(-1) ?? node;
  const head = { start: node.start, end: last.start };
  if (hasComment(unit, head)) return [];
  const copies = links.slice(0, -1).map(({ target, operator, value }) => {
    const source = value.kind === 'assignment' ? value.target : value;
    return `${originalText(unit, target)} ${operator} ${originalText(unit, source)}`;
  });
  const outer = separatorLike(unit, node);
  const inner = isInList || outer === ' ' ? outer : outer + indentStepAt(unit, node);
  const opening = isInList ? '' : inKeywordCase(unit, node, 'begin') + inner;
  const closing = isInList ? '' : `;${outer}${inKeywordCase(unit, node, 'end')}`;
  const rest = copies.reverse().map((copy) => `;${inner}${copy}`);
  const edits = [replace(head, opening), insertAfter(node, rest.join('') + closing)];
  return [{ title: 'Split into separate assignments', isSafe: false, edits, within: node }];
}

export const chainedAssignment: Rule = {
  id: 'chained-assignment',
  severity: 'error',
  summary: 'Two assignments in one statement: `A := B := C`.',
  explanation: `In Pascal an assignment is a statement and has no value, so it cannot be the right side of another. Assign the
last variable first, then copy it.`,
  example: {
    bad: `program Square;
var
  Width, Height: Integer;
begin
  Width := Height := 10;
  WriteLn(Width * Height);
end.`,
    good: `program Square;
var
  Width, Height: Integer;
begin
  Height := 10;
  Width := Height;
  WriteLn(Width * Height);
end.`,
  },
  nodes: {
    assignment(node, context) {
      const { target, value } = node;
      if (value.kind !== 'assignment') return;
      const parent = context.ancestors.at(-1);
      if (parent?.kind === 'assignment') return;
      const second = context.textOf(value.target);
      context.report({
        at: node,
        explains: node,
        message: `An assignment has no value to pass on. Assign \`${second}\` first, then write \`${context.textOf(target)} := ${second}\`.`,
        fixes: () => split(context.unit, node, standsInList(node, parent)),
      });
    },
  },
};
