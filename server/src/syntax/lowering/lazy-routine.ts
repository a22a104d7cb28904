import type { Body, Heading, RoutineDeclaration } from '../tree';

export type BodySource = (routine: LazyRoutine) => Body;

/** A top-level routine, whose body is lowered on first use. */
export class LazyRoutine implements RoutineDeclaration {
  readonly kind = 'routineDeclaration';
  readonly hasBody = true;
  #body: Body | undefined;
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
    return (this.#body ??= this.#source(this));
  }

  get builtBody(): Body | undefined {
    return this.#body;
  }

  forgetBody(): void {
    this.#body = undefined;
  }
}
