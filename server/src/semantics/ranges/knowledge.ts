// What is known of the places at one point of a body.
import { union, type Interval } from './interval';
import { mayOverlap, type Place } from './places';

/** Keeps each step cheap in a body with thousands of assignments. The oldest fact gives way. */
const maxFacts = 64;

export class Knowledge {
  /** Control does not get here, so a join takes the other side alone. */
  isUnreachable = false;

  constructor(private readonly entries = new Map<string, { readonly place: Place; readonly range: Interval }>()) {}

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  rangeOf(place: Place | undefined): Interval | undefined {
    return place && this.entries.get(place.key)?.range;
  }

  learn(place: Place, range: Interval): void {
    this.entries.delete(place.key);
    this.entries.set(place.key, { place, range });
    const [oldest] = this.entries.keys();
    if (this.entries.size > maxFacts && oldest !== undefined) this.entries.delete(oldest);
  }

  /** What is known of the parts of a record, each with its key after the record's. */
  partsOf(whole: Place): { readonly suffix: string; readonly range: Interval }[] {
    return [...this.entries.values()]
      .filter(({ place }) => place.isInPlace && place.key.startsWith(whole.key))
      .map(({ place, range }) => ({ suffix: place.key.slice(whole.key.length), range }));
  }

  forget(written: Place): void {
    this.forgetWhere((place) => mayOverlap(written, place));
  }

  forgetWhere(isLost: (place: Place) => boolean): void {
    for (const [key, { place }] of this.entries) if (isLost(place)) this.entries.delete(key);
  }

  copy(): Knowledge {
    return Object.assign(new Knowledge(new Map(this.entries)), { isUnreachable: this.isUnreachable });
  }

  /** What holds whichever of the two ways control came. */
  join(other: Knowledge): Knowledge {
    if (this.isUnreachable || other.isUnreachable) return this.isUnreachable ? other : this;
    const joined = new Knowledge();
    for (const { place, range } of this.entries.values()) {
      const second = other.rangeOf(place);
      if (second) joined.learn(place, union(range, second));
    }
    return joined;
  }
}
