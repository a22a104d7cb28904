import type { Found, Operand } from '../../semantics/model/operand';
import { displayType } from '../../semantics/types/display';
import type { Related } from '../rule';
import { quoteRoutine } from '../shared/wording';

/** An editor lists related places in a small box. */
const maxListed = 10;

export function quoteArguments(operands: readonly Operand[]): string {
  const names = operands.map(({ type }) => (type.kind === 'unknown' ? '?' : displayType(type)));
  return names.length > 0 ? `\`(${names.join(', ')})\`` : 'no arguments';
}

export function relatedOverloads(candidates: readonly Found[]): Related[] {
  return candidates.slice(0, maxListed).map((found) => ({
    unit: found.symbol.scope.unit,
    at: found.symbol.identifier,
    message: quoteRoutine(found),
  }));
}
