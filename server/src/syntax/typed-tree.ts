// One typed tree, its bodies that are yet to be built, and the edits that it can follow in place.
import type { Node as RawNode, Tree } from 'web-tree-sitter';
import type { Preprocessed } from '../preprocess/preprocessed';
import { skipWord } from './characters';
import { discard, guarded, isAlive } from './instance';
import { LazyRoutine } from './lowering/lazy-routine';
import { lower, maxNesting, type Lowered } from './lowering/lower';
import { parse, routineAt, type Parse } from './parse';
import type { PatchedText } from './patches';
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
  /** Borrowed from the document. */
  private tree: Tree | undefined;

  constructor(
    public source: Preprocessed,
    { patched, tree }: Parse,
    knownInterface?: Section,
  ) {
    this.patched = patched;
    this.tree = tree;
    this.module = this.lowerModule(source, { patched, tree }, knownInterface);
  }

  forgetTree(): void {
    this.tree = undefined;
  }

  /** Builds every body, since only that shows how deeply it nests. */
  findNestingProblem(): SyntaxProblem | undefined {
    const { module } = this;
    const bodies = this.routines().map((routine) => routine.body);
    for (const part of [
      module.interface,
      module.implementation,
      ...bodies,
      module.initialization,
      module.finalization,
    ]) {
      const offset = part && tooDeepAt.get(part);
      if (!part || offset === undefined) continue;
      const message = `This code nests more than ${String(maxNesting)} levels deep, so it is not checked`;
      return { rule: 'limit-exceeded', message, start: part.start + offset, end: part.start + offset + 1 };
    }
    return undefined;
  }

  /** Takes an edit inside one body. Returns false, with nothing changed, for any other. */
  follow(source: Preprocessed, next: Parse, comparison: Comparison): boolean {
    const module = this.followInRoutine(source, next, comparison) ?? this.followInMainBlock(source, next, comparison);
    if (!module) return false;
    this.module = module;
    this.source = source;
    this.patched = next.patched;
    this.tree = next.tree;
    return true;
  }

  private followInRoutine(source: Preprocessed, next: Parse, comparison: Comparison): Module | undefined {
    const { module } = this;
    const { difference, distance } = comparison;
    const routine = this.routines().find((it) => it.end >= difference.oldEnd);
    if (!routine || !module.implementation) return undefined;
    if (!comparison.isSameOutside({ start: routine.heading.end, end: routine.end })) return undefined;
    const node = findRoutine(next, routine);
    const heading = node?.firstChild;
    if (!heading) return undefined;
    const isSameHeading = next.patched.toOriginal(heading.endIndex) === routine.heading.end;
    const end = routine.end + distance;
    // An inserted semicolon may lie anywhere in the blanks, so only a written one proves the routine's end.
    const endsAsBefore = next.patched.toOriginal(node.endIndex) === end && !next.patched.patchAt(node.endIndex - 1);
    if (!isSameHeading || !endsAsBefore) return undefined;

    routine.forgetBody();
    if (distance === 0) return module;
    for (const part of [...module.implementation.declarations, module.initialization, module.finalization]) {
      if (part && part.start >= routine.end) shift(part, distance);
    }
    routine.end = end;
    module.implementation.end += distance;
    module.end += distance;
    return module;
  }

  private followInMainBlock(source: Preprocessed, next: Parse, comparison: Comparison): Module | undefined {
    const { implementation, interface: knownInterface } = this.module;
    if (!implementation || this.patched.suffix !== next.patched.suffix) return undefined;
    if (!comparison.isSameUpTo(skipWord(source.text, implementation.end) + 1)) return undefined;
    const module = this.lowerModule(source, next, knownInterface);
    return module.implementation?.end === implementation.end ? { ...module, implementation } : undefined;
  }

  private routines(): LazyRoutine[] {
    return this.module.implementation?.declarations.filter((it) => it instanceof LazyRoutine) ?? [];
  }

  private lowerModule(source: Preprocessed, { patched, tree }: Parse, knownInterface: Section | undefined): Module {
    const lowered = lower(tree.rootNode, {
      patched,
      source,
      knownInterface,
      bodySource: (routine) => guarded(() => this.lowerBody(routine)),
    });
    const module = lowered.value as Module;
    for (const part of [module.interface, module.implementation, module.initialization, module.finalization]) {
      noteNesting(part, lowered);
    }
    return patched.suffix !== '' && module.form === 'unit' ? { ...module, implementation: undefined } : module;
  }

  private lowerBody(routine: LazyRoutine): Body {
    const { patched, tree } = this;
    if (!tree || !isAlive(tree)) return this.lowerAllBodies(routine);
    const node = findRoutine({ patched, tree }, routine)?.childForFieldName('body');
    if (!node) throw new Error(`No routine starts at ${String(routine.start)}.`);
    const lowered = lower(node, { patched, source: this.source });
    noteNesting(lowered.value as Body, lowered);
    return lowered.value as Body;
  }

  /** With the tree gone, one new parse serves every body. */
  private lowerAllBodies(wanted: LazyRoutine): Body {
    const { tree } = parse(this.patched);
    this.tree = tree;
    const bodies = new Map(this.routines().map((routine) => [routine, routine.body]));
    const body = bodies.get(wanted) ?? this.lowerBody(wanted);
    this.forgetTree();
    discard(tree);
    return body;
  }
}

function findRoutine({ tree, patched }: Parse, { heading }: LazyRoutine): RawNode | undefined {
  const node = routineAt(tree, patched.toPatched(heading.start));
  return node && patched.toOriginal(node.startIndex) === heading.start ? node : undefined;
}
