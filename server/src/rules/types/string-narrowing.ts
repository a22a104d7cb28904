import type { Operand } from '../../semantics/model/operand';
import { isWideText, isStringLike } from '../../semantics/types/predicates';
import type { Rule } from '../rule';
import { quoteType } from '../shared/wording';
import { castingFix, writtenName } from './fix-support';

const utf8CodePage = 65001;
/** Constants up to here are written in the Western code pages, which is what an ANSI string usually has. */
const largestLatinCharacter = 255;

function mayLoseCharacters({ type, value, isConstant }: Operand): boolean {
  if (!isStringLike(type) || !isWideText(type)) return false;
  if (typeof value === 'bigint') return value > largestLatinCharacter;
  if (typeof value === 'string') return /[\u0100-\uffff]/.test(value);
  return !isConstant;
}

export const stringNarrowing: Rule = {
  id: 'string-narrowing',
  severity: 'warning',
  summary: 'Unicode text put in a short or ANSI string with no cast.',
  explanation: `The text is converted to a code page, and each character that the code page lacks becomes \`?\`. A short string
also cuts the text at its declared length. \`string[50]\` is such a type even where \`string\` is Unicode.

Keep the text in a Unicode string, or write the cast to show that the loss is meant. \`UTF8String\` loses nothing and is not
reported, nor is a constant in Latin letters.`,
  example: {
    bad: `program Keys;
var
  Name: string;
  Key: string[50];
begin
  ReadLn(Name);
  Key := Name;
  WriteLn(Key);
end.`,
    good: `program Keys;
var
  Name, Key: string;
begin
  ReadLn(Name);
  Key := Copy(Name, 1, 50);
  WriteLn(Key);
end.`,
  },
  conversion({ node, operand, target, isCompatible, site }, context) {
    if (target.kind !== 'string' || !isCompatible || site === 'caseLabel') return;
    if (isWideText(target) || target.codePage === utf8CodePage || !mayLoseCharacters(operand)) return;
    const cut = target.length === undefined ? '' : `, and text past ${target.length} bytes is cut`;
    const cast = target.form === 'short' ? 'ShortString' : (writtenName(target) ?? 'AnsiString');
    context.report({
      at: node,
      message: `\`${context.textOf(node)}\` is Unicode text, and ${quoteType(target)} is not: characters outside its code page become \`?\`${cut}. Cast it if that is meant.`,
      fixes: () => [castingFix(context.unit, node, cast)],
    });
  },
};
