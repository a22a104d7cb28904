// Reads the format strings of SysUtils: `%[index:][-][width][.precision]type`.

export interface Specifier {
  /** As written. */
  readonly text: string;
  /** In lower case; `*` for a width, a precision or an index that an argument gives. Empty where it is cut short. */
  readonly letter: string;
  /** The argument that it takes, from 0. */
  readonly index: number;
}

const specifierPattern = /%(?:(\d*|\*):)?-?(\*|\d*)(?:\.(\*|-?\d*))?([^]?)/g;

/** Undefined where an argument gives an index, so that nothing is known of the order. */
export function specifiersOf(format: string): Specifier[] | undefined {
  const specifiers: Specifier[] = [];
  let index = 0;
  for (const [text, position, width, precision, letter = ''] of format.matchAll(specifierPattern)) {
    if (letter === '%') continue;
    if (position === '*') return undefined;
    if (position !== undefined) index = Number(position);
    for (const part of [width, precision]) if (part === '*') specifiers.push({ text, letter: part, index: index++ });
    specifiers.push({ text, letter: letter === '*' ? '?' : letter.toLowerCase(), index: index++ });
  }
  return specifiers;
}
