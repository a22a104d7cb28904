// Parses and evaluates a piece of the code before the cursor by itself, whatever state its statement is in.
import { isName } from '../../preprocess/tokens';
import { evaluateReceiver } from '../../semantics/expressions/member-access';
import { Facts } from '../../semantics/model/facts';
import type { Operand } from '../../semantics/model/operand';
import type { Scope } from '../../semantics/names/scope';
import { parseDocument } from '../../syntax/parser';
import { startsLine } from '../../syntax/repair/tokens';
import { shift } from '../../syntax/shift';
import type { Expression } from '../../syntax/tree';
import { openAngleAt, openerOf } from './brackets';
import { isNameAt, keyAt, type Site } from './site';

const opening = 'begin x := ';

/** The expression in the tokens from `first` to `last`, with the offsets that it has in the unit. */
export function parseTokens({ unit, tokens, offset }: Site, first: number, last: number): Expression | undefined {
  const [start, end] = [tokens[first]?.start, tokens[last]?.end];
  if (start === undefined || end === undefined || end <= start) return undefined;
  const switches = unit.source.switchesAt(offset);
  const document = parseDocument({
    ...unit.source,
    text: `${opening}${unit.source.text.slice(start, end)} end.`,
    switchChanges: [{ offset: 0, switches }],
    switchesAt: () => switches,
  });
  const block = document.module.initialization?.block;
  const statement = block?.kind === 'compound' ? block.statements[0] : undefined;
  document.release();
  if (statement?.kind !== 'assignment' || statement.value.kind === 'assignment') return undefined;
  shift(statement.value, start - opening.length);
  return statement.value;
}

/** The index of the first token of `A.B(C)[D]^`, given that of its last. */
export function designatorStart(site: Site, last: number, staysOnLine = false): number | undefined {
  const endsOperand = (index: number): boolean => isNameAt(site, index) || [')', ']', '^'].includes(keyAt(site, index));
  for (let index: number | undefined = last; index !== undefined;) {
    const key = keyAt(site, index);
    if (key === '^') index++;
    else if (key === '>') {
      const opener = openAngleAt(site, index + 1);
      index = opener && opener + 1;
    } else if (key === ')' || key === ']') {
      const opener = openerOf(site, index);
      if (opener === undefined) return undefined;
      const isGeneric = keyAt(site, opener + 1) === '>' && openAngleAt(site, opener + 2) !== undefined;
      if (!endsOperand(opener + 1) && !isGeneric) return opener;
      index = opener + 1;
    } else if (isNameAt(site, index) || (!isName(key) && /^['#$\d]/.test(key))) {
      const token = site.tokens[index];
      const first: number = ['inherited', 'specialize'].includes(keyAt(site, index + 1)) ? index + 1 : index;
      if (keyAt(site, first + 1) !== '.' || (staysOnLine && token && startsLine(site.unit.source.text, token)))
        return first;
      index = first + 2;
    } else return undefined;
  }
  return undefined;
}

export function designatorEndingAt(site: Site, last: number, staysOnLine = false): Expression | undefined {
  const first = designatorStart(site, last, staysOnLine);
  return first === undefined ? undefined : parseTokens(site, first, last);
}

/** Takes what an evaluation learns, so that the facts of the unit stay as they are. */
export function scratchScope({ scope }: Site): Scope {
  return scope.child('block', new Facts());
}

/** The value of the designator whose last token is at an index. */
export function operandEndingAt(site: Site, last: number): Operand | undefined {
  // A bare dot on the line above joins that line to this one.
  for (const staysOnLine of [false, true]) {
    const node = designatorEndingAt(site, last, staysOnLine);
    const operand = node && evaluateReceiver(scratchScope(site), node, 'target');
    if (operand && operand.type.kind !== 'unknown') return operand;
  }
  return undefined;
}
