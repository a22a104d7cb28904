import { gaps, lookUp } from '../../semantics/names/lookup';
import { findMembers, memberSourcesOf } from '../../semantics/names/members';
import type { Scope } from '../../semantics/names/scope';
import type { Identifier, Member } from '../../syntax/tree';
import { replace } from '../fixes/edits';
import type { Rule, RuleContext } from '../rule';
import { quoteType } from '../shared/wording';
import { intendedName } from './similar-names';

/** Whether all the code that we cannot read here is the compiler's own library. */
function lacksOnlyLibrary(scope: Scope): boolean {
  for (let each: Scope | undefined = scope; each; each = each.parent) if (each.isOpen) return false;
  return !scope.imports.lacksUserCode;
}

function isUnexplained(name: Identifier, { facts, unit, region, scope }: RuleContext): boolean {
  if (name.key === '' || facts.references.has(name) || facts.selfEvident.has(name)) return false;
  if (unit.isSpoiled || region.root.isDamaged || !lacksOnlyLibrary(scope)) return false;
  return !facts.problems.some(({ node }) => node === name);
}

function report(name: Identifier, lack: string, intended: string | undefined, context: RuleContext): void {
  const advice = intended === undefined ? 'Declare it.' : `Did you mean \`${intended}\`?`;
  context.report({
    at: name,
    message: `${lack}, unless in a part of the library whose source was not found. ${advice}`,
    fixes: () =>
      intended === undefined
        ? []
        : [{ title: `Change to ${intended}`, isSafe: false, edits: [replace(name, intended)] }],
  });
}

/** No library exports a loop counter, one or two letters, or a name like `FCount`, `LItem` and `AValue`. */
function looksLocal(name: Identifier, { ancestors, scope }: RuleContext): boolean {
  // An ancestor that we see only in part may have protected fields.
  if (/^F[A-Z]/.test(name.name) && scope.structure && memberSourcesOf(scope, scope.structure).gap !== 'none')
    return false;
  const parent = ancestors.at(-1);
  const isCounter = (parent?.kind === 'for' || parent?.kind === 'forIn') && parent.counter === name;
  return isCounter || /^(\w\w?$|[FLA][A-Z][a-z]{2})/.test(name.name);
}

function checkName(name: Identifier, context: RuleContext): void {
  if (context.facts.operands.get(name)?.type.kind !== 'unknown' || !isUnexplained(name, context)) return;
  const { scope, ancestors } = context;
  const { gap, found, hidden } = lookUp(scope, name.key, name.start);
  const parent = ancestors.at(-1);
  if (found.length > 0 || hidden || gap === gaps.unknownSubject) return;
  // It may begin the name of a unit.
  const startsUnitName = (qualifier: string): boolean => `${qualifier}.`.startsWith(`${name.key}.`);
  if (parent?.kind === 'member' && [...scope.imports.qualifiers].some(startsUnitName)) return;
  const intended = intendedName(scope, name);
  if (intended !== undefined || (gap < gaps.unknownAncestor && looksLocal(name, context)))
    report(name, `\`${name.name}\` is not declared`, intended, context);
}

function checkMember({ target, name }: Member, context: RuleContext): void {
  if (context.facts.references.has(name)) return;
  const type = context.typeOf(target);
  if (type.kind !== 'structure' || !isUnexplained(name, context)) return;
  const { scope } = context;
  const intended = findMembers(scope, type, name.key).hidden ? undefined : intendedName(scope, name, type);
  if (intended !== undefined) report(name, `${quoteType(type)} has no member \`${name.name}\``, intended, context);
}

export const likelyUndeclared: Rule = {
  id: 'likely-undeclared',
  severity: 'warning',
  summary: 'A name that looks misspelt or undeclared, where only unread library code could declare it.',
  explanation: `Without the compiler's library source, units such as \`SysUtils\` and \`Forms\` have names that cannot be seen, so no
unknown name is certain to be an error. This rule reports the ones that very likely are: a name one slip away from one of
your own, and a name of a kind that no library exports, such as a loop counter or \`FCount\`.

Set \`sdk\` to the library's source, and \`undeclared-identifier\` reports every such name as an error instead.`,
  example: {
    bad: `program Totals;
uses SysUtils, Forms;
var
  Total: Integer;
begin
  Total := 3;
  WriteLn(IntToStr(Totla));
end.`,
    good: `program Totals;
uses SysUtils, Forms;
var
  Total: Integer;
begin
  Total := 3;
  WriteLn(IntToStr(Total));
end.`,
  },
  nodes: { identifier: checkName, member: checkMember },
};
