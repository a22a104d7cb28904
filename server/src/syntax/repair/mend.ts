// Patches a text until it parses. The patches depend on the text alone, so a reparse equals a fresh parse.
import type { Preprocessed } from '../../preprocess/preprocessed';
import { skipBlanks } from '../characters';
import type { ConcreteTree } from '../engines/concrete-tree';
import type { Halt } from '../engines/one-pass';
import { nestingProblemAt } from '../limits';
import { respellForMode } from '../older-modes';
import { PatchedText, type Patch } from '../patches';
import { treeOf, type Reader } from '../reader';
import type { SyntaxProblem } from '../syntax-document';
import { findExtent, findHorizon, findLookBack } from './extent';
import { abandon, closeRoutine, dropLines, findRepair } from './search';
import { mergePatches, Site, type Repair } from './site';
import { removal } from './slips';
import { quote, tokenAt } from './tokens';

export interface Mended {
  readonly tree: ConcreteTree;
  readonly repairs: readonly Repair[];
}

/** Past these, the rest of the routine or of the file is left out, which bounds the time. */
const maxRepairs = { inRoutine: 12, inFile: 100, withoutHeading: 8 };
const maxTrials = 5000;
/** A repair has found the way back if this much after the error parses. */
const soundLength = 400;

export function hasHeading(text: string): boolean {
  return /^(unit|program|library|package)$/.test(tokenAt(text, 0).key);
}

function looksLikePascal(text: string): boolean {
  return (
    hasHeading(text) ||
    /\bend\s*\.$/i.test(text.trimEnd().slice(-100)) ||
    /^[ \t]*(begin|implementation|end[;.]|(uses|var|type|const)\s*$|uses [\w., ]+;|procedure \w)/im.test(text)
  );
}

function giveUp(text: string, problem: SyntaxProblem): Mended {
  const patches = [{ start: 0, end: text.length, newText: '' }];
  return { tree: treeOf(new PatchedText(text, patches)), repairs: [{ patches, problem }] };
}

function notPascal(text: string): Mended {
  const token = tokenAt(text, 0);
  const message = `This does not look like Pascal: expected \`unit\`, \`program\` or \`library\`, not ${quote(token)}`;
  return giveUp(text, { rule: 'syntax-error', start: token.start, end: token.end, message });
}

/** The text as written is tried first, so that Object Pascal parses even where we took the wrong mode. */
export function mend(source: Preprocessed, suffix: string, reader: Reader): Mended {
  let patched = new PatchedText(source.text, [], suffix);
  let result = reader.read(patched);
  const text = 'patched' in result ? source.text : respellForMode(source);
  if (!('patched' in result) && text !== source.text) {
    const respelled = new PatchedText(text, [], suffix);
    const other = reader.read(respelled);
    if ('patched' in other || other.offset > result.offset) [patched, result] = [respelled, other];
  }
  if ('patched' in result) return { tree: result, repairs: [] };
  return looksLikePascal(source.text) ? new Mending(reader, patched, result).run() : notPascal(source.text);
}

interface Step {
  readonly site: Site;
  /** Of its repair. */
  readonly index: number;
}

class Mending {
  private readonly text: string;
  private readonly repairs: Repair[] = [];
  private readonly lookBacks: number[] = [];
  /** The latest repairs, none of which cleared its site. */
  private unsettled: Step[] = [];
  private trials = 0;

  constructor(
    private readonly reader: Reader,
    private patched: PatchedText,
    private result: ConcreteTree | Halt,
  ) {
    this.text = patched.original;
  }

  run(): Mended {
    const { text } = this;
    const maxCount = hasHeading(text) ? maxRepairs.inFile + 2 : maxRepairs.withoutHeading;
    while (!('patched' in this.result)) {
      const before = this.patched;
      const offset = skipBlanks(text, before.toOriginal(skipBlanks(before.text, this.result.offset)));
      if (this.result.isTooDeep) return giveUp(text, nestingProblemAt(offset));
      const extent = findExtent(before, this.isSpent ? text.length : findHorizon(text, offset));
      const site = new Site(before, this.reader.recognizer, offset, findLookBack(text, offset), extent);
      if (this.lookBacks.push(site.lookBack) > maxCount + 1 || !this.mendSite(site)) {
        if (!hasHeading(text)) return notPascal(text);
        return giveUp(text, this.repairs[0]?.problem ?? removal(site.token).problem);
      }
      this.trials += site.takeTrials();
    }
    return { tree: this.result, repairs: this.repairs };
  }

  private get isSpent(): boolean {
    return this.lookBacks.length >= maxRepairs.inFile || this.trials > maxTrials;
  }

  private mendSite(site: Site): boolean {
    const inRoutine = this.lookBacks.filter((it) => it === site.lookBack).length;
    const isHopeless = this.isSpent || (inRoutine > maxRepairs.inRoutine && site.extent.end < this.text.length);
    const choice = isHopeless ? undefined : findRepair(site);
    if (choice?.reach === Infinity) {
      this.unsettled = [];
    } else {
      const hasLeftRoutine = site.token.start >= (this.unsettled[0]?.site.extent.end ?? Infinity);
      this.unsettled = [...this.unsettled.slice(-maxRepairs.inRoutine), { site, index: this.repairs.length }];
      if ((!choice || choice.repair.isGuess || hasLeftRoutine) && this.rewind(site, hasLeftRoutine)) return true;
    }
    const repair = choice?.repair ?? abandon(site);
    if (!repair || !this.apply(site.file, repair)) return false;
    const earlier = this.findRunawayRoutine(site.file, repair);
    this.repairs.push(earlier && this.apply(site.file, earlier) ? earlier : repair);
    return true;
  }

  /**
   * Small repairs of a mangled line lead the parser astray. This takes them back and drops the line instead, or else
   * the rest of its routine if the next one has come to harm.
   */
  private rewind(current: Site, hasLeftRoutine: boolean): boolean {
    const goal = current.token.start + soundLength;
    const [first] = this.unsettled;
    return (
      this.unsettled.some((step) => this.replaceFrom(step, (site) => dropLines(site, goal))) ||
      (hasLeftRoutine && first !== undefined && this.replaceFrom(first, (site) => abandon(site)?.patches))
    );
  }

  private replaceFrom({ site, index }: Step, find: (site: Site) => Repair['patches'] | undefined): boolean {
    const patches = find(site);
    this.trials += site.takeTrials();
    const repair = patches && { patches, problem: (this.repairs[index] ?? removal(site.token)).problem, isGuess: true };
    if (!repair || !this.apply(site.file, repair)) return false;
    this.repairs.splice(index, Infinity, repair);
    this.unsettled = [];
    return true;
  }

  /** A patch that blanks a stretch takes the place of those inside it. */
  private apply(before: PatchedText, { patches: more }: Repair): boolean {
    const isCovered = (patch: Patch): boolean => more.some(({ start, end }) => start < patch.start && patch.end <= end);
    const patches = mergePatches(
      before.patches.filter((patch) => !isCovered(patch)),
      more,
    );
    if (!patches) return false;
    if ('patched' in this.result) this.result.release();
    this.patched = new PatchedText(this.text, patches, before.suffix);
    this.result = this.reader.read(this.patched);
    return true;
  }

  /**
   * A routine with no body takes all later routines for its local ones, and the error shows at the end of the file.
   * The repair there makes a tree that tells which routine it is.
   */
  private findRunawayRoutine(before: PatchedText, { patches: [patch] }: Repair): Repair | undefined {
    const { result: tree, patched } = this;
    if (!patch || !/\b(begin|end)\b/.test(patch.newText) || !('patched' in tree)) return undefined;
    const routine = tree.routineAt(patched.toPatched(patch.start) - patch.newText.length);
    const start = routine ? patched.toOriginal(routine.start) : patch.start;
    const next = findHorizon(this.text, start);
    if (next >= patch.start) return undefined;
    return closeRoutine(new Site(before, this.reader.recognizer, next, start, findExtent(before, next)));
  }
}
