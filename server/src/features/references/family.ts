// The symbols that are one to the user: a method with its overrides and interface methods, a parameter in two headings.
import { groupBy } from '../../collections';
import { startOf, type Address } from '../index/address';
import type { Link } from '../index/links';

export function sharesName({ kind }: Link): boolean {
  return kind === 'restates' || kind === 'repeats';
}

function reach(starts: Iterable<Address>, step: (address: Address) => readonly Address[]): Set<Address> {
  const reached = new Set(starts);
  for (const address of reached) for (const next of step(address)) reached.add(next);
  return reached;
}

/** The symbol, and all that links lead to from it. */
export function above(address: Address, links: readonly Link[]): Set<Address> {
  const byStart = groupBy(links, ({ from }) => startOf(from));
  return reach([address], (each) => byStart.get(each)?.map(({ to }) => to) ?? []);
}

/** The symbol, and all that links lead from to it. */
export function below(address: Address, links: readonly Link[]): Set<Address> {
  const byEnd = groupBy(links, ({ to }) => to);
  return reach([address], (each) => byEnd.get(each)?.map(({ from }) => startOf(from)) ?? []);
}

/** A library's method ties no overrides together, or every destructor would be one symbol. */
export function familyOf(address: Address, all: readonly Link[]): Set<Address> {
  const links = all.filter(sharesName);
  const byStart = groupBy(links, ({ from }) => startOf(from));
  const byEnd = groupBy(links, ({ to }) => to);
  return reach([address], (each) => [
    ...(byStart.get(each) ?? []).map(({ to }) => to),
    ...(byEnd.get(each) ?? []).flatMap(({ from, isToLibrary }) =>
      isToLibrary && each !== address ? [] : startOf(from),
    ),
  ]);
}
