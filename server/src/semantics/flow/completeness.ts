// Whether a choice with no `else` is meant to cover every value all the same.
import type { Case, If, Statement } from '../../syntax/tree';
import type { Facts } from '../model/facts';
import { ordinalValueOf } from '../model/operand';
import type { Scope } from '../names/scope';
import { withoutParentheses } from '../ranges/shapes';

/** A number's declared range says little of the values that it takes, so only an enumeration can be found wanting. */
export function isCaseComplete(facts: Facts, node: Case): boolean {
  const type = facts.operands.get(node.selector)?.type;
  if (node.otherwise) return false;
  if (type?.kind !== 'enum' || type.hasUnknownValues) return true;
  let covered = 0n;
  for (const label of node.branches.flatMap((branch) => branch.labels)) {
    const ends = label.kind === 'range' ? [label.low, label.high] : [label, label];
    const [low, high] = ends.map((end) => ordinalValueOf(facts.operands.get(end)));
    if (low === undefined || high === undefined) return true;
    covered += high - low + 1n;
  }
  return covered > type.high - type.low || covered >= type.members.length;
}

/** As in `if A < 0 ... else if A = 0 ... else if A > 0`: the last test is of something that an earlier one tested. */
export function endsInCompleteChain({ unit }: Scope, first: If): boolean {
  const subjects: string[] = [];
  for (let node: Statement | undefined = first; node?.kind === 'if'; node = node.whenFalse) {
    let subject = withoutParentheses(node.condition);
    while (subject.kind === 'binary' || subject.kind === 'unary')
      subject = withoutParentheses(subject.kind === 'unary' ? subject.operand : subject.left);
    subjects.push(unit.source.text.slice(subject.start, subject.end).toLowerCase());
  }
  return subjects.indexOf(subjects.at(-1) ?? '') < subjects.length - 1;
}
