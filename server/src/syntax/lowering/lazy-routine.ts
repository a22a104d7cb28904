import { shift } from '../shift';
import type { Body, Heading, RoutineDeclaration } from '../tree';

export type BodySource = (routine: LazyRoutine) => Body;

/** A top-level routine, whose body is lowered on first use, and moved when it is next used. */
export class LazyRoutine implements RoutineDeclaration {
  readonly kind = 'routineDeclaration';
  readonly hasBody = true;
  #body: Body | undefined;
  /** How far the body has yet to move. */
  #distance = 0;
  readonly #source: BodySource;

  constructor(
    public start: number,
    public end: number,
    readonly heading: Heading,
    source: BodySource,
  ) {
    this.#source = source;
  }

  get body(): Body {
    const body = this.unmovedBody;
    if (this.#distance !== 0) shift(body, this.#distance);
    this.#distance = 0;
    return body;
  }

  /** Its spans may be out of date. */
  get unmovedBody(): Body {
    return (this.#body ??= this.#source(this));
  }

  move(distance: number): void {
    this.start += distance;
    this.end += distance;
    // Attributes stand before the heading, and so are not among its children.
    for (const attribute of this.heading.attributes) shift(attribute, distance);
    shift(this.heading, distance);
    if (this.#body) this.#distance += distance;
  }

  forgetBody(): void {
    this.#body = undefined;
    this.#distance = 0;
  }
}
