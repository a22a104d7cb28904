// The grammar's blanks and words, for reading the text beside the parser.

function isBlank(code: number): boolean {
  return code <= 0x20 || code === 0xa0 || code === 0x3000 || code === 0xfeff;
}

function isWordCharacter(code: number): boolean {
  const letter = code | 0x20;
  if (letter >= 0x61 && letter <= 0x7a) return true;
  return (code >= 0x30 && code <= 0x39) || code === 0x5f || (code >= 0x80 && !isBlank(code));
}

export function skipBlanks(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && isBlank(text.charCodeAt(end))) end++;
  return end;
}

export function skipBlanksBackward(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && isBlank(text.charCodeAt(start - 1))) start--;
  return start;
}

export function skipWord(text: string, offset: number): number {
  let end = offset;
  while (text.charCodeAt(end) === 0x26) end++;
  while (end < text.length && isWordCharacter(text.charCodeAt(end))) end++;
  return end;
}
