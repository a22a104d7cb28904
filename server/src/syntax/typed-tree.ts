// One typed tree, its bodies that are yet to be built, and the edits that it can follow in place.
import type { Preprocessed } from '../preprocess/preprocessed';
import { skipWord } from './characters';
import type { ConcreteRoutine, ConcreteTree } from './engines/concrete-tree';
import { nestingProblemAt } from './limits';
import { LazyRoutine } from './lowering/lazy-routine';
import { lower, type Lowered } from './lowering/lower';
import type { PatchedText } from './patches';
import { treeOf } from './reader';
import { shift } from './shift';
import type { SyntaxProblem } from './syntax-document';
import type { Body, Module, Section } from './tree';
import type { Comparison } from './unchanged';

/** For a part that nests too deeply, how far from its start. */
const tooDeepAt = new WeakMap<Body | Section, number>();

function noteNesting(part: Body | Section | undefined, { tooDeep }: Lowered): void {
  const span = part && tooDeep.find(({ start }) => part.start <= start && start < part.end);
  if (span) tooDeepAt.set(part, span.start - part.start);
}

export class TypedTree {
  module: Module;
  patched: PatchedText;
  /** Absent once released. */
  concrete: ConcreteTree | undefined;

  constructor(
    public source: Preprocessed,
    tree: ConcreteTree,
    knownInterface?: Section,
  ) {
    this.patched = tree.patched;
    this.concrete = tree;
    this.module = this.lowerModule(source, tree, knownInterface);
  }

  release(): void {
    this.concrete?.release();
    this.concrete = undefined;
  }

  /** Builds every body, since only that shows how deeply it nests. */
  findNestingProblem(): SyntaxProblem | undefined {
    const { module } = this;
    const bodies = this.routines().flatMap((routine) => (tooDeepAt.has(routine.unmovedBody) ? routine.body : []));
    for (const part of [
      module.interface,
      module.implementation,
      ...bodies,
      module.initialization,
      module.finalization,
    ]) {
      const offset = part && tooDeepAt.get(part);
      if (part && offset !== undefined) return nestingProblemAt(part.start + offset);
    }
    return undefined;
  }

  /** Takes an edit inside one body. Returns false, with nothing changed, for any other. */
  follow(source: Preprocessed, next: ConcreteTree, comparison: Comparison): boolean {
    const module = this.followInRoutine(source, next, comparison) ?? this.followInMainBlock(source, next, comparison);
    if (!module) return false;
    this.module = module;
    this.source = source;
    this.patched = next.patched;
    this.release();
    this.concrete = next;
    return true;
  }

  private followInRoutine(source: Preprocessed, next: ConcreteTree, comparison: Comparison): Module | undefined {
    const { module } = this;
    const { difference, distance } = comparison;
    const routine = this.routines().find((it) => it.end >= difference.oldEnd);
    if (!routine || !module.implementation) return undefined;
    if (!comparison.isSameOutside({ start: routine.heading.end, end: routine.end })) return undefined;
    const node = findRoutine(next, routine);
    if (!node) return undefined;
    const isSameHeading = next.patched.toOriginal(node.headingEnd) === routine.heading.end;
    const end = routine.end + distance;
    // An inserted semicolon may lie anywhere in the blanks, so only a written one proves the routine's end.
    const endsAsBefore = next.patched.toOriginal(node.end) === end && !next.patched.patchAt(node.end - 1);
    if (!isSameHeading || !endsAsBefore) return undefined;

    routine.forgetBody();
    if (distance === 0) return module;
    for (const part of [...module.implementation.declarations, module.initialization, module.finalization]) {
      if (!part || part.start < routine.end) continue;
      if (part instanceof LazyRoutine) part.move(distance);
      else shift(part, distance);
    }
    routine.end = end;
    module.implementation.end += distance;
    module.end += distance;
    return module;
  }

  private followInMainBlock(source: Preprocessed, next: ConcreteTree, comparison: Comparison): Module | undefined {
    const { implementation, interface: knownInterface } = this.module;
    if (!implementation || this.patched.suffix !== next.patched.suffix) return undefined;
    if (!comparison.isSameUpTo(skipWord(source.text, implementation.end) + 1)) return undefined;
    const module = this.lowerModule(source, next, knownInterface);
    return module.implementation?.end === implementation.end ? { ...module, implementation } : undefined;
  }

  private routines(): LazyRoutine[] {
    return this.module.implementation?.declarations.filter((it) => it instanceof LazyRoutine) ?? [];
  }

  private lowerModule(source: Preprocessed, tree: ConcreteTree, knownInterface: Section | undefined): Module {
    const { patched } = tree;
    const lowered = lower(tree.module(), {
      patched,
      source,
      knownInterface,
      bodySource: (routine) => this.lowerBody(routine),
    });
    const module = lowered.value as Module;
    for (const part of [module.interface, module.implementation, module.initialization, module.finalization]) {
      noteNesting(part, lowered);
    }
    return patched.suffix !== '' && module.form === 'unit' ? { ...module, implementation: undefined } : module;
  }

  private lowerBody(routine: LazyRoutine): Body {
    const { patched } = this;
    if (!this.concrete?.isAlive) this.concrete = treeOf(patched);
    const node = findRoutine(this.concrete, routine);
    if (!node) throw new Error(`No routine starts at ${String(routine.start)}.`);
    const lowered = lower(node.body(), { patched, source: this.source });
    const built = lowered.value as Body;
    // With a damaged heading, its parameters and its class may be unknown.
    const isHeadingDamaged = patched.isPatched(routine.start, routine.heading.end - 1);
    // What was dropped before the body's first word may have been its declarations.
    const isStartDropped = patched.isPatched(routine.heading.end + 1, built.start);
    const body = isHeadingDamaged || isStartDropped ? { ...built, isDamaged: true } : built;
    noteNesting(body, lowered);
    return body;
  }
}

function findRoutine(tree: ConcreteTree, { heading }: LazyRoutine): ConcreteRoutine | undefined {
  const node = tree.routineAt(tree.patched.toPatched(heading.start));
  return node && tree.patched.toOriginal(node.start) === heading.start ? node : undefined;
}
