import { relative, sep } from 'node:path';

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** With forward slashes on every system, so that reports and baselines can be compared. */
export function relativePath(path: string, from = '.'): string {
  return relative(from, path).replaceAll(sep, '/');
}

export function compareText(one: string, other: string): number {
  return one === other ? 0 : one < other ? -1 : 1;
}

/** `1,234,567`. Loading the locale data for `toLocaleString` takes as long as checking a small unit. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
