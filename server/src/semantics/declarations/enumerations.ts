import type { EnumTypeNode } from '../../syntax/tree';
import { evaluateValue } from '../expressions/evaluate';
import { ordinalValueOf } from '../model/operand';
import type { EnumMemberSymbol } from '../model/symbols';
import type { EnumType } from '../model/types';
import type { Scope } from '../names/scope';
import { enumOwners } from './binder';

/** Numbers the members. A member's value may use the members before it, which count as integers there. */
export function resolveEnum(scope: Scope, node: EnumTypeNode): EnumType {
  const members: EnumMemberSymbol[] = [];
  let next: bigint | undefined = 0n;
  let low: bigint | undefined;
  let high: bigint | undefined;
  let hasUnknownValues = false;
  const inner = node.members.some((member) => member.value) ? scope.child('block') : undefined;
  for (const { name, value: written } of node.members) {
    const member = scope.facts.declarations.get(name);
    if (member?.kind !== 'enumMember') continue;
    const value: bigint | undefined = inner && written ? ordinalValueOf(evaluateValue(inner, written)) : next;
    member.value = value;
    member.type = scope.primitives.int32;
    members.push(member);
    inner?.add(member);
    next = value === undefined ? undefined : value + 1n;
    if (value === undefined) hasUnknownValues = true;
    else
      [low, high] = [low === undefined || value < low ? value : low, high === undefined || value > high ? value : high];
  }
  const bounds = { low: low ?? 0n, high: high ?? 0n };
  const size = Math.max(
    scope.primitives.integerHolding(bounds.low, bounds.high).size,
    scope.switchesAt(node).minimumEnumSize,
  );
  const symbol = enumOwners.get(node);
  const written = { node, unit: scope.unit };
  const type: EnumType = {
    kind: 'enum',
    name: symbol?.identifier.name,
    symbol,
    written,
    ...bounds,
    size,
    members,
    hasUnknownValues,
  };
  for (const member of members) member.type = type;
  return type;
}

const membersByKey = new WeakMap<readonly EnumMemberSymbol[], Map<string, EnumMemberSymbol>>();

export function findEnumMember({ members }: EnumType, key: string): EnumMemberSymbol | undefined {
  let byKey = membersByKey.get(members);
  if (!byKey) membersByKey.set(members, (byKey = new Map(members.map((member) => [member.identifier.key, member]))));
  return byKey.get(key);
}
