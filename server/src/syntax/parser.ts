import type { Preprocessed } from '../preprocess/preprocessed';
import { skipWord } from './characters';
import type { ConcreteTree } from './engines/concrete-tree';
import { Recognizer } from './engines/recognizer';
import { Reader } from './reader';
import { mend } from './repair/mend';
import { reportedProblems } from './repair/report';
import type { SyntaxDocument, SyntaxProblem } from './syntax-document';
import type { Module, Section } from './tree';
import { TypedTree } from './typed-tree';
import { Comparison } from './unchanged';

export { loadParser, requestParser } from './engines/tree-sitter-instance';

const checkpointStride = 2048;

export function parseDocument(source: Preprocessed): SyntaxDocument {
  return new Document(source);
}

class Document implements SyntaxDocument {
  private typed: TypedTree;
  private recognizer: Recognizer | undefined;
  private repairs: readonly SyntaxProblem[] = [];

  constructor(source: Preprocessed) {
    this.typed = new TypedTree(source, this.parse(source, undefined));
  }

  get module(): Module {
    return this.typed.module;
  }

  get problems(): readonly SyntaxProblem[] {
    const tooDeep = this.typed.findNestingProblem();
    return tooDeep ? [...this.repairs, tooDeep] : this.repairs;
  }

  update(source: Preprocessed): void {
    const { typed } = this;
    if (source === typed.source) return;
    const tree = this.parse(source, source.extent === typed.source.extent ? typed.concrete : undefined);
    const comparison = new Comparison(typed, { source, patched: tree.patched });
    if (typed.follow(source, tree, comparison)) return;
    typed.release();
    this.typed = new TypedTree(source, tree, this.unchangedInterface(source, comparison));
  }

  release(): void {
    this.typed.release();
    this.recognizer = undefined;
  }

  private parse(source: Preprocessed, old: ConcreteTree | undefined): ConcreteTree {
    const stopsEarly = source.extent === 'interface' && /implementation$/i.test(source.text.slice(-14));
    const reader = new Reader((this.recognizer ??= new Recognizer(checkpointStride)), source.text, old);
    const { tree, repairs } = mend(source, stopsEarly ? ' end.' : '', reader);
    this.repairs = reportedProblems(source, repairs);
    return tree;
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
