// Patches a text until it parses. The patches depend on the text alone, so a reparse equals a fresh parse.
import { differenceOf } from '../../preprocess/difference';
import type { Preprocessed } from '../../preprocess/preprocessed';
import { skipBlanks } from '../characters';
import { discard } from '../instance';
import { respellForMode } from '../older-modes';
import { firstHalt, parse, routineAt, soundLength, type Parse } from '../parse';
import { PatchedText, type Patch } from '../patches';
import type { SyntaxProblem } from '../syntax-document';
import { findBoundary, findExtent, findHorizon, findLookBack } from './extent';
import { abandon, closeRoutine, findRepair } from './search';
import { removal } from './slips';
import { mergePatches, Site, type Repair } from './site';
import { quote, tokenAt } from './tokens';

export interface Mended {
  /** Has no error node. */
  readonly parse: Parse;
  readonly repairs: readonly Repair[];
}

/** Past these, the rest of the routine or of the file is left out, which bounds the time. */
const maxRepairs = { inRoutine: 12, inFile: 100, withoutHeading: 8 };
/** After a larger edit, the last attempt has more to reuse than the tree from before the edit. */
const smallEditLength = 5000;

export function hasHeading(text: string): boolean {
  return /^(unit|program|library|package)$/.test(tokenAt(text, 0).key);
}

function looksLikePascal(text: string): boolean {
  return (
    hasHeading(text) ||
    /^[ \t]*(begin|implementation|end[;.]|(uses|var|type|const)\s*$|uses [\w., ]+;|procedure \w)/im.test(text)
  );
}

function giveUp(text: string, problem: SyntaxProblem): Mended {
  const patches = [{ start: 0, end: text.length, newText: '' }];
  return { parse: parse(new PatchedText(text, patches)), repairs: [{ patches, problem }] };
}

function notPascal(text: string): Mended {
  const token = tokenAt(text, 0);
  const message = `This does not look like Pascal: expected \`unit\`, \`program\` or \`library\`, not ${quote(token)}`;
  return giveUp(text, { rule: 'syntax-error', start: token.start, end: token.end, message });
}

/** The text as written is tried first, so that Object Pascal parses even where we took the wrong mode. */
function parseInMode(source: Preprocessed, suffix: string, old: Parse | undefined): Parse {
  const written = parse(new PatchedText(source.text, [], suffix), old);
  const text = written.tree.rootNode.hasError ? respellForMode(source) : source.text;
  if (text === source.text) return written;
  const respelled = parse(new PatchedText(text, [], suffix), old);
  const isBetter = (firstHalt(respelled)?.offset ?? Infinity) > (firstHalt(written)?.offset ?? Infinity);
  discard((isBetter ? written : respelled).tree);
  return isBetter ? respelled : written;
}

export function mend(source: Preprocessed, suffix: string, old: Parse | undefined): Mended {
  const first = parseInMode(source, suffix, old);
  if (!first.tree.rootNode.hasError) return { parse: first, repairs: [] };
  if (looksLikePascal(source.text)) return new Mending(first, old).run();
  discard(first.tree);
  return notPascal(source.text);
}

class Mending {
  private readonly text: string;
  private readonly repairs: Repair[] = [];
  private readonly lookBacks: number[] = [];
  /** The tree from before a small edit. */
  private readonly recent: Parse | undefined;
  /** Up to here, that tree is of this same text and needed no patch. */
  private readonly unchangedLength: number = 0;

  constructor(
    private attempt: Parse,
    old: Parse | undefined,
  ) {
    this.text = attempt.patched.original;
    if (!old) return;
    const { start, oldEnd, newEnd } = differenceOf(old.patched.original, this.text);
    if (Math.max(oldEnd, newEnd) - start < smallEditLength) this.recent = old;
    this.unchangedLength = Math.min(start, old.patched.patches[0]?.start ?? start);
  }

  run(): Mended {
    const maxCount = hasHeading(this.text) ? maxRepairs.inFile + 2 : maxRepairs.withoutHeading;
    while (this.attempt.tree.rootNode.hasError) {
      const before = this.attempt.patched;
      const site = this.openSite();
      const repair = this.chooseRepair(site);
      site.close();
      if (this.repairs.length > maxCount || !repair || !this.apply(before, repair)) {
        discard(this.attempt.tree);
        if (!hasHeading(this.text)) return notPascal(this.text);
        return giveUp(this.text, this.repairs[0]?.problem ?? removal(site.token).problem);
      }
      const earlier = this.findRunawayRoutine(before, repair);
      if (earlier) this.apply(before, earlier);
      this.repairs.push(earlier ?? repair);
    }
    return { parse: this.attempt, repairs: this.repairs };
  }

  /** A patch that blanks a stretch takes the place of those inside it. */
  private apply(before: PatchedText, { patches: more }: Repair): boolean {
    const isCovered = (patch: Patch): boolean => more.some(({ start, end }) => start < patch.start && patch.end <= end);
    const patches = mergePatches(
      before.patches.filter((patch) => !isCovered(patch)),
      more,
    );
    if (!patches) return false;
    const { tree } = this.attempt;
    this.attempt = parse(new PatchedText(this.text, patches, before.suffix), this.recent ?? this.attempt);
    discard(tree);
    return true;
  }

  /**
   * A routine with no body takes all later routines for its local ones, and the error shows at the end of the file.
   * The repair there makes a tree that tells which routine it is.
   */
  private findRunawayRoutine(before: PatchedText, { patches: [patch] }: Repair): Repair | undefined {
    const { tree, patched } = this.attempt;
    if (!patch || !/\b(begin|end)\b/.test(patch.newText) || tree.rootNode.hasError) return undefined;
    const routine = routineAt(tree, patched.toPatched(patch.start) - patch.newText.length);
    const start = routine ? patched.toOriginal(routine.startIndex) : patch.start;
    const next = findHorizon(this.text, start);
    if (next >= patch.start) return undefined;
    const site = new Site(before, next, start, findExtent(before, findBoundary(this.attempt, start), next));
    const repair = closeRoutine(site);
    site.close();
    return repair;
  }

  private boundaryBefore(limit: number): number {
    const { attempt, recent } = this;
    const unchanged = Math.min(limit, this.unchangedLength, attempt.patched.patches[0]?.start ?? limit);
    return recent ? findBoundary(recent, unchanged) : 0;
  }

  private openSite(): Site {
    const { attempt, text } = this;
    const { patched } = attempt;
    const sound = soundLength(attempt.tree.rootNode);
    const halt = firstHalt(attempt, Math.max(sound, patched.toPatched(this.boundaryBefore(text.length))));
    const offset = skipBlanks(text, patched.toOriginal(skipBlanks(patched.text, halt?.offset ?? sound)));
    const lookBack = findLookBack(text, offset);
    const boundary = Math.max(
      this.boundaryBefore(lookBack),
      findBoundary(attempt, Math.min(lookBack, patched.toOriginal(sound))),
    );
    const end = this.repairs.length >= maxRepairs.inFile ? text.length : findHorizon(text, offset);
    return new Site(patched, offset, lookBack, findExtent(patched, boundary, end));
  }

  private chooseRepair(site: Site): Repair | undefined {
    this.lookBacks.push(site.lookBack);
    const inRoutine = this.lookBacks.filter((it) => it === site.lookBack).length;
    const isHopeless =
      this.repairs.length >= maxRepairs.inFile ||
      (inRoutine > maxRepairs.inRoutine && site.extent.end < this.text.length);
    return (isHopeless ? undefined : findRepair(site)) ?? abandon(site);
  }
}
