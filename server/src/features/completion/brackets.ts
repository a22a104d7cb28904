// Reads brackets backwards from the cursor. An index counts in `site.tokens`, so a larger one is earlier in the text.
import { isNameAt, keyAt, type Site } from './site';

export interface OpenBracket {
  readonly index: number;
  readonly key: '(' | '[';
  /** The commas between it and the cursor. */
  readonly commas: readonly number[];
}

export const routineWords: ReadonlySet<string> = new Set([
  'procedure',
  'function',
  'constructor',
  'destructor',
  'operator',
]);

/** No expression, and no parameter list, goes on across these. */
const limits = new Set([
  ...routineWords,
  ...'begin end do try finally except repeat until while for with raise case implementation property type uses'.split(
    ' ',
  ),
]);

/** The opener of the `)` or `]` at an index. */
export function openerOf(site: Site, closer: number): number | undefined {
  let depth = 0;
  for (let index = closer; index < site.tokens.length; index++) {
    const key = keyAt(site, index);
    if (key === ')' || key === ']') depth++;
    else if ((key === '(' || key === '[') && --depth === 0) return index;
  }
  return undefined;
}

/** The `<` that is still open at an index, if only what can be type arguments lies between. */
export function openAngleAt(site: Site, from: number): number | undefined {
  let depth = 0;
  for (let index = from; index < site.tokens.length; index++) {
    const key = keyAt(site, index);
    if (key === '>') depth++;
    else if (key === '<' && depth-- === 0) return isNameAt(site, index + 1) ? index : undefined;
    else if (!isNameAt(site, index) && !['<', ',', '.', 'specialize'].includes(key)) return undefined;
  }
  return undefined;
}

/** The first word of the anonymous routine whose `end` is at an index. */
function anonymousRoutineStart(site: Site, end: number): number | undefined {
  let depth = 0;
  for (let index = end; index < site.tokens.length; index++) {
    const key = keyAt(site, index);
    if (key === 'end') depth++;
    else if (['begin', 'try', 'case', 'asm'].includes(key)) depth--;
    else if (depth === 0 && key === ')') index = openerOf(site, index) ?? Infinity;
    else if (depth === 0 && routineWords.has(key)) return index;
  }
  return undefined;
}

/** The brackets that are open at the cursor, the innermost first. Only in a declaration may they hold a semicolon. */
export function openBrackets(site: Site, isDeclaration = false): OpenBracket[] {
  const found: OpenBracket[] = [];
  let commas: number[] = [];
  for (let index = 0; index < site.tokens.length; index++) {
    const key = keyAt(site, index);
    const following = keyAt(site, index - 1);
    if (keyAt(site, index + 1) === '.' && isNameAt(site, index)) continue;
    if (key === '(' || key === '[') {
      found.push({ index, key, commas });
      commas = [];
    } else if (key === ',') commas.push(index);
    else if (key === ')' || key === ']') index = openerOf(site, index) ?? Infinity;
    else if (key === '>' && ['.', '(', ')', ','].includes(following)) index = openAngleAt(site, index + 1) ?? index;
    else if (key === 'end' && following === ',') index = anonymousRoutineStart(site, index) ?? Infinity;
    else if (limits.has(key) || (!isDeclaration && [';', ':=', 'then', 'else'].includes(key))) break;
  }
  return found;
}
