import { relative, sep } from 'node:path';

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** With forward slashes on every system, so that reports and baselines can be compared. */
export function relativePath(path: string, from = '.'): string {
  return relative(from, path).replaceAll(sep, '/');
}

export function compareText(one: string, other: string): number {
  return one === other ? 0 : one < other ? -1 : 1;
}
