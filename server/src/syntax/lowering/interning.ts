/** The engine keeps one copy of each property name, and compares two such strings without reading them. */
export function interned(text: string): string {
  const holder = Object.create(null) as Record<string, boolean>;
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
