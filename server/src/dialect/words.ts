/** Splits a list that is written as words between blanks. */
export function words(text: string): string[] {
  return text.split(/\s+/);
}
