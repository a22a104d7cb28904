// Gives a `case` on an enumeration a branch for each value that it lacks.
import { valueOfSymbol } from '../../semantics/declarations/symbol-types';
import type { Facts } from '../../semantics/model/facts';
import { ordinalValueOf } from '../../semantics/model/operand';
import type { EnumMemberSymbol } from '../../semantics/model/symbols';
import { hostOf } from '../../semantics/types/identity';
import type { Case, Expression } from '../../syntax/tree';

/** Undefined where the selector is no enumeration. */
export function unhandledMembers(
  facts: Facts,
  node: Case,
  counts: (label: Expression) => boolean = () => true,
): EnumMemberSymbol[] | undefined {
  const type = facts.operands.get(node.selector)?.type;
  const host = type?.kind === 'enum' ? hostOf(type) : undefined;
  if (type?.kind !== 'enum' || host?.kind !== 'enum') return undefined;
  const valueOf = (label: Expression): bigint | undefined => ordinalValueOf(facts.operands.get(label));
  const handled = node.branches
    .flatMap(({ labels }) => labels.filter(counts))
    .map((label) =>
      label.kind === 'range' ? [valueOf(label.low), valueOf(label.high)] : [valueOf(label), valueOf(label)],
    );
  return host.members.filter((member) => {
    const value = valueOfSymbol(member);
    if (typeof value !== 'bigint') return true;
    const isHandled = handled.some(
      ([low, high]) => low !== undefined && high !== undefined && low <= value && value <= high,
    );
    // Two members may share a value, and a `case` takes it once.
    handled.push([value, value]);
    return !isHandled && type.low <= value && value <= type.high;
  });
}
