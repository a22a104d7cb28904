/** A set of ordinals from 0 to 255: bit n says whether n is a member. */
export interface SetValue {
  readonly mask: bigint;
}

/** Every ordinal is a `bigint`, characters and Booleans too. A `number` is a real. */
export type ConstantValue = bigint | number | string | SetValue;

export const largestSetElement = 255n;

export function membersOfSet({ mask }: SetValue): bigint[] {
  const members: bigint[] = [];
  for (let member = 0n; mask >> member !== 0n; member++) if ((mask >> member) & 1n) members.push(member);
  return members;
}
