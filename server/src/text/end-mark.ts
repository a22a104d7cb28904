/** DOS editors end a file with Ctrl-Z. */
export function withoutEndMark(text: string): string {
  const end = text.indexOf('\x1a');
  return end >= 0 && text.slice(end).replaceAll('\x1a', '').trim() === '' ? text.slice(0, end) : text;
}
