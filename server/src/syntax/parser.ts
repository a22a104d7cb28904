import type { Preprocessed } from '../preprocess/preprocessed';
import { skipWord } from './characters';
import { discard, guarded, isAlive } from './instance';
import type { Parse } from './parse';
import { mend } from './repair/mend';
import { reportedProblems } from './repair/report';
import type { SyntaxDocument, SyntaxProblem } from './syntax-document';
import type { Module, Section } from './tree';
import { TypedTree } from './typed-tree';
import { Comparison } from './unchanged';

export { loadParser } from './instance';

/** Call `loadParser` once before. */
export function parseDocument(source: Preprocessed): SyntaxDocument {
  return guarded(() => new Document(source));
}

class Document implements SyntaxDocument {
  private typed: TypedTree;
  /** Absent once released. */
  private parse: Parse | undefined;
  private repairs: readonly SyntaxProblem[] = [];

  constructor(source: Preprocessed) {
    this.typed = new TypedTree(source, this.reparse(source));
  }

  get module(): Module {
    return this.typed.module;
  }

  get problems(): readonly SyntaxProblem[] {
    const tooDeep = this.typed.findNestingProblem();
    return tooDeep ? [...this.repairs, tooDeep] : this.repairs;
  }

  update(source: Preprocessed): void {
    if (source === this.typed.source) return;
    guarded(() => {
      this.change(source);
    });
  }

  private change(source: Preprocessed): void {
    const parse = this.reparse(source);
    const comparison = new Comparison(this.typed, { source, patched: parse.patched });
    if (this.typed.follow(source, parse, comparison)) return;
    this.typed.forgetTree();
    this.typed = new TypedTree(source, parse, this.unchangedInterface(source, comparison));
  }

  release(): void {
    this.typed.forgetTree();
    discard(this.parse?.tree);
    this.parse = undefined;
  }

  private reparse(source: Preprocessed): Parse {
    const stopsEarly = source.extent === 'interface' && /implementation$/i.test(source.text.slice(-14));
    const { parse, repairs } = mend(
      source,
      stopsEarly ? ' end.' : '',
      this.parse && isAlive(this.parse.tree) ? this.parse : undefined,
    );
    discard(this.parse?.tree);
    this.parse = parse;
    this.repairs = reportedProblems(source, repairs);
    return parse;
  }

  private unchangedInterface({ text }: Preprocessed, comparison: Comparison): Section | undefined {
    const section = this.module.interface;
    if (!section) return undefined;
    const end = skipWord(text, section.end);
    return text.slice(section.end, end).toLowerCase() === 'implementation' && comparison.isSameUpTo(end)
      ? section
      : undefined;
  }
}
