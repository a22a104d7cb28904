// One place where a symbol is named, and a compact table of many.
import type { FileSpan } from '../../text/span';
import { spanAt, startOf, type Address } from './address';
import type { Site } from './site';

/** `body` is the name in the heading of a routine's body, and `inherited` is that word alone, which names nothing. */
const roles = ['declaration', 'body', 'read', 'write', 'call', 'inherited'] as const;
export type Role = (typeof roles)[number];

export interface Occurrence extends FileSpan {
  readonly target: Address;
  readonly role: Role;
  /** For a call: the routine that makes it, or the unit. */
  readonly caller?: Site | undefined;
}

/** A large project has millions of occurrences, so they are kept in columns. */
export class OccurrenceTable {
  private readonly targets: Float64Array;
  private readonly starts: Float64Array;
  private readonly lengths: Uint16Array;
  private readonly roles: Uint8Array;
  private readonly callerNumbers: Uint32Array;
  private readonly callers: readonly (Site | undefined)[];

  constructor(occurrences: readonly Occurrence[]) {
    const { length } = occurrences;
    this.targets = new Float64Array(length);
    this.starts = new Float64Array(length);
    this.lengths = new Uint16Array(length);
    this.roles = new Uint8Array(length);
    this.callerNumbers = new Uint32Array(length);
    const callers: (Site | undefined)[] = [undefined];
    occurrences.forEach((occurrence, row) => {
      const { target, start, end, role, caller } = occurrence;
      this.targets[row] = target;
      this.starts[row] = startOf(occurrence);
      this.lengths[row] = end - start;
      this.roles[row] = roles.indexOf(role);
      if (caller && caller !== callers.at(-1)) callers.push(caller);
      if (caller) this.callerNumbers[row] = callers.length - 1;
    });
    this.callers = callers;
  }

  of(wanted: ReadonlySet<Address>): Occurrence[] {
    const found: Occurrence[] = [];
    for (let row = 0; row < this.targets.length; row++) {
      const target = this.targets[row] ?? 0;
      if (!wanted.has(target)) continue;
      found.push({
        ...spanAt(this.starts[row] ?? 0, this.lengths[row] ?? 0),
        target,
        role: roles[this.roles[row] ?? 0] ?? 'read',
        caller: this.callers[this.callerNumbers[row] ?? 0],
      });
    }
    return found;
  }
}
