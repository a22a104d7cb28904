// Sums of terms, to tell that `Count > 0` and `0 <= Count - 1` are one test.
import { ordinalValueOf } from '../../semantics/model/operand';
import { libraryRoutineOf, withoutParentheses } from '../../semantics/ranges/shapes';
import type { Expression } from '../../syntax/tree';
import type { RuleContext } from '../rule';
import { spellingOf } from '../shared/expressions';

/** How often each term is added, by its spelling. The constant part counts ones, under the empty key. */
export type LinearForm = Map<string, bigint>;

/** `upper - lower + offset` */
export function differenceOf(context: RuleContext, upper: Expression, lower: Expression, offset = 0n): LinearForm {
  const form: LinearForm = new Map([['', offset]]);
  const add = (key: string, count: bigint): unknown => form.set(key, (form.get(key) ?? 0n) + count);
  const pending: [Expression, bigint][] = [
    [upper, 1n],
    [lower, -1n],
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, sign] = [withoutParentheses(next[0]), next[1]];
    const value = ordinalValueOf(context.operandOf(node));
    const routine = libraryRoutineOf(context.facts, node);
    const argument = node.kind === 'call' ? node.arguments[0] : undefined;
    if (value !== undefined) {
      add('', sign * value);
    } else if (node.kind === 'binary' && (node.operator === '+' || node.operator === '-')) {
      pending.push([node.left, sign], [node.right, node.operator === '+' ? sign : -sign]);
    } else if (argument && routine === 'pred') {
      pending.push([argument, sign]);
      add('', -sign);
    } else if (
      argument &&
      (routine === 'length' || (routine === 'high' && context.typeOf(argument).kind === 'array'))
    ) {
      add(`length(${spellingOf(context, argument)})`, sign);
      if (routine === 'high') add('', -sign);
    } else {
      add(spellingOf(context, node), sign);
    }
  }
  return form;
}

export function isSameForm(one: LinearForm, other: LinearForm): boolean {
  return [...one.keys(), ...other.keys()].every((key) => (one.get(key) ?? 0n) === (other.get(key) ?? 0n));
}
