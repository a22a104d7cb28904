// Whether a choice with no `else` is meant to cover every value all the same.
import type { Case, Expression, If, Statement } from '../../syntax/tree';
import { isRelational } from '../expressions/operators';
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
export function endsInCompleteChain({ unit, facts }: Scope, first: If): boolean {
  const subjects: string[][] = [];
  for (let node: Statement | undefined = first; node?.kind === 'if'; node = node.whenFalse) {
    const tested = testedBy(node.condition).filter((each) => !facts.operands.get(each)?.isConstant);
    subjects.push(tested.map(({ start, end }) => unit.source.text.slice(start, end).toLowerCase()));
  }
  const last = subjects.pop() ?? [];
  return subjects.flat().some((subject) => last.includes(subject));
}

/** The first operand, and the other side where that is a comparison. */
function testedBy(condition: Expression): Expression[] {
  const others: Expression[] = [];
  let node = withoutParentheses(condition);
  while (node.kind === 'binary' || node.kind === 'unary') {
    if (node.kind === 'binary' && isRelational(node.operator)) others.push(node.right);
    node = withoutParentheses(node.kind === 'unary' ? node.operand : node.left);
  }
  return [node, ...others];
}
