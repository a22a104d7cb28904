// Free Pascal's bit-packed records and arrays, whose parts need not start on a byte.
import { ownerOf } from '../../semantics/model/symbols';
import type { Type } from '../../semantics/model/types';
import { fieldsOf } from '../../semantics/rtti/fields';
import { isBitPacked, isOrdinal } from '../../semantics/types/predicates';
import type { Expression } from '../../syntax/tree';
import type { RuleContext } from '../rule';

/** Undefined for a type that is stored in whole bytes. */
function bitsOf(type: Type): number | undefined {
  if (!isOrdinal(type)) return undefined;
  const widthOf = (value: bigint): number => (value > 0n ? value.toString(2).length : 0);
  return type.low < 0n ? Math.max(widthOf(-type.low - 1n), widthOf(type.high)) + 1 : Math.max(1, widthOf(type.high));
}

/** Whether the node is a field or an element that does not fill whole bytes of its own. */
export function isPackedInBits(node: Expression, context: RuleContext): boolean {
  const { type, symbol } = context.operandOf(node);
  const whole = node.kind === 'index' ? context.typeOf(node.target) : symbol?.kind === 'variable' && ownerOf(symbol);
  const bits = whole && isBitPacked(whole) ? bitsOf(type) : undefined;
  if (!whole || bits === undefined) return false;
  if (![8, 16, 32, 64].includes(bits)) return true;
  if (whole.kind !== 'structure' || whole.node.variantPart) return false;
  let spareBits = 0;
  for (const field of fieldsOf(whole)) {
    if (field.symbol === symbol) return spareBits !== 0;
    const width = bitsOf(field.type);
    spareBits = width === undefined ? 0 : (spareBits + width) % 8;
  }
  return false;
}
