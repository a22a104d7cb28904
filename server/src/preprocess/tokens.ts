// Tokens, for the little that the preprocessor parses itself: conditions, and the declarations that they name.

const tokenPattern =
  /'(?:[^'\r\n]|'')*'?|[$%&#]{0,2}[a-z_\u0080-\uffff][\w\u0080-\uffff]*|\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?|[$%&#]{1,2}\w+|<>|<=|>=|:=|\.\.|\S/gi;

/** The tokens of text that has no comments, as they are spelled. */
export function tokenize(text: string): string[] {
  return text.match(tokenPattern) ?? [];
}

/** The first token from `offset`, and where it is. */
export function nextToken(text: string, offset: number): RegExpExecArray | null {
  tokenPattern.lastIndex = offset;
  return tokenPattern.exec(text);
}

const blockWordPattern = /'[^'\r\n]*'?|\b(?:begin|case|try|asm|end)\b/gi;

/** The first word from `offset` that opens or closes a block of statements. */
export function nextBlockWord(text: string, offset: number): RegExpExecArray | null {
  blockWordPattern.lastIndex = offset;
  for (let match = blockWordPattern.exec(text); match; match = blockWordPattern.exec(text)) {
    if (!match[0].startsWith("'") && !/[.@&]/.test(text.charAt(match.index - 1))) return match;
  }
  return null;
}

export function isName(token: string | undefined): token is string {
  return token !== undefined && /^&?[a-z_\u0080-\uffff]/i.test(token);
}

/** The key under which a name is declared. */
export function keyOf(name: string): string {
  return name.replaceAll('&', '').toLowerCase();
}

const radixPrefixes: Partial<Record<string, string>> = { $: '0x', '%': '0b', '&': '0o' };

export function parseNumber(token: string): bigint | number | undefined {
  const digits = token.replace(/(?<=.)_/g, '');
  if (/^\d+$/.test(digits)) return BigInt(digits);
  if (/^(?:\$[\da-f]+|%[01]+|&[0-7]+)$/i.test(digits)) {
    return BigInt(`${radixPrefixes[digits.charAt(0)] ?? ''}${digits.slice(1)}`);
  }
  return /^\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(digits) ? Number(digits) : undefined;
}

/** The value of a string in single quotes. Any other text is returned as it is. */
export function unquote(text: string): string {
  return /^'((?:[^']|'')*)/.exec(text)?.[1]?.replaceAll("''", "'") ?? text;
}
