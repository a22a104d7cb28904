import { skipBlanks, skipBlanksBackward } from '../../syntax/characters';
import type { Node } from '../../syntax/tree';
import type { Span } from '../../text/span';
import { replace } from '../fixes/edits';
import type { Edit, Rule, RuleContext } from '../rule';

/** The edits that respell the brackets around a list. The text holds blanks in place of comments. */
function respellings(text: string, { start, end }: Span): Edit[] {
  const [before, after] = [skipBlanksBackward(text, start), skipBlanks(text, end)];
  const edits: Edit[] = [];
  if (text.startsWith('(.', before - 2)) edits.push(replace({ start: before - 2, end: before }, '['));
  if (text.startsWith('.)', after)) edits.push(replace({ start: after, end: after + 2 }, ']'));
  return edits;
}

function check(inside: () => Span | undefined, context: RuleContext): void {
  const editsNow = (): Edit[] => {
    const span = inside();
    return span ? respellings(context.unit.source.text, span) : [];
  };
  if (editsNow().length === 0) return;
  context.report({
    at() {
      const edits = editsNow();
      return { start: edits[0]?.start ?? 0, end: edits.at(-1)?.end ?? 0 };
    },
    message: '`(.` and `.)` are old spellings of `[` and `]`, and mean the same.',
    fixes: () => [{ title: 'Use [ and ]', isSafe: true, edits: editsNow() }],
  });
}

function checkList(items: readonly Node[], context: RuleContext): void {
  const [first, last] = [items[0], items.at(-1)];
  if (first && last) check(() => ({ start: first.start, end: last.end }), context);
}

export const bracketDigraph: Rule = {
  id: 'bracket-digraph',
  severity: 'hint',
  summary: '`(.` and `.)` written for `[` and `]`.',
  explanation: `Early keyboards had no square brackets, so Pascal still accepts these pairs for them. Few readers know that, and
\`Box(.1.)\` looks like a call with a real number.`,
  example: {
    bad: `program Boxes;
var
  Box: array(.0..15.) of Integer;
begin
  Box(.0.) := 1;
end.`,
    good: `program Boxes;
var
  Box: array[0..15] of Integer;
begin
  Box[0] := 1;
end.`,
  },
  nodes: {
    index: (node, context) => checkList(node.indices, context),
    arrayType: (node, context) => checkList(node.indices, context),
    shortStringType: (node, context) => checkList([node.length], context),
    propertyDeclaration: (node, context) => checkList(node.parameters, context),
    structureType: (node, context) => checkList(node.guid ? [node.guid] : [], context),
    brackets(node, context) {
      const { source } = context.unit;
      if (node.elements.length > 0) checkList(node.elements, context);
      else if (source.text.startsWith('(.', node.start))
        check(() => ({ start: node.start + 2, end: node.start + 2 }), context);
    },
  },
};
