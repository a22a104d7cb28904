// Turns a tree-sitter node into the typed tree, in one pass of a cursor and without recursion.
// Each call into WebAssembly is dear, so positions come from the text: a token starts where the blanks end.
import type { Language, Node as RawNode } from 'web-tree-sitter';
import type { Switches } from '../../dialect/dialect';
import type { Preprocessed } from '../../preprocess/preprocessed';
import type { Span } from '../../text/span';
import { skipBlanks, skipBlanksBackward, skipWord } from '../characters';
import { growthOf, type PatchedText } from '../patches';
import type * as tree from '../tree';
import { Children, type Builder, type Surroundings } from './children';
import { Cursor } from './cursor';
import { declarationBuilders } from './declarations';
import { expressionBuilders } from './expressions';
import type { BodySource } from './lazy-routine';
import { literalBuilders, lowerIdentifier, wordBuilders, type LeafBuilder } from './literals';
import { bodyOfBlock, moduleBuilders } from './modules';
import { routineBuilders } from './routines';
import { statementBuilders } from './statements';
import { typeBuilders } from './types';

/** Well above real code, and low enough for the layers above to recurse. A chain like `A + B + C` does not nest. */
export const maxNesting = 1000;

const builders = {
  ...expressionBuilders,
  ...statementBuilders,
  ...typeBuilders,
  ...routineBuilders,
  ...declarationBuilders,
  ...moduleBuilders,
};

/** How to lower one of the grammar's symbols. */
interface Recipe {
  readonly type: string;
  readonly shape: 'branch' | 'word' | 'symbol' | 'literal' | 'ignored';
  readonly build: Builder | undefined;
  readonly buildLeaf: LeafBuilder | undefined;
  readonly mayBeMissing: boolean;
}

function recipeFor(type: string, isNamed: boolean): Recipe {
  const build = isNamed ? builders[type] : undefined;
  const buildLeaf = isNamed ? (wordBuilders[type] ?? literalBuilders[type]) : undefined;
  let shape: Recipe['shape'] = build ? 'branch' : 'ignored';
  if (!isNamed) shape = /^[a-z]/.test(type) ? 'word' : 'symbol';
  else if (buildLeaf) shape = type in wordBuilders ? 'word' : 'literal';
  const mayBeMissing = /_(statement|expression|type|literal)$|^(tuple|assignment)$/.test(type);
  return { type, shape, build, buildLeaf, mayBeMissing };
}

let recipes: Recipe[] | undefined;

function recipesOf(language: Language): Recipe[] {
  recipes ??= Array.from({ length: language.nodeTypeCount }, (_, id) =>
    recipeFor(language.nodeTypeForId(id) ?? '', language.nodeTypeIsNamed(id)),
  );
  return recipes;
}

export interface LoweringRequest {
  /** What the parser read. */
  readonly patched: PatchedText;
  /** Where names and values are read. */
  readonly source: Preprocessed;
  /** Given this, the outermost bodies are left for later. */
  readonly bodySource?: BodySource;
  readonly knownInterface?: tree.Section | undefined;
}

export interface Lowered {
  readonly value: unknown;
  /** The places that nest too deeply, which were left out. */
  readonly tooDeep: readonly Span[];
}

/** The node's tree has no errors. */
export function lower(node: RawNode, request: LoweringRequest): Lowered {
  const table = recipesOf(node.tree.language);
  const cursor = new Cursor(node);
  const lowered = new Lowering(cursor, node.startIndex, request).run(table);
  cursor.close();
  return lowered;
}

class Lowering implements Surroundings {
  readonly text: string;
  private readonly parsed: string;
  private readonly children = new Children();
  private height = 0;
  private nextPatch = 0;
  /** What the patches before `position` added. */
  private growth = 0;
  private readonly tooDeep: Span[] = [];

  constructor(
    private readonly cursor: Cursor,
    /** The end of the last token, in the patched text. */
    private position: number,
    private readonly request: LoweringRequest,
  ) {
    this.text = request.source.text;
    this.parsed = request.patched.text;
  }

  switchesAt(offset: number): Switches {
    return this.request.source.switchesAt(offset);
  }

  isDamaged(start: number, end: number): boolean {
    const { tooDeep } = this;
    return this.request.patched.isPatched(start, end) || tooDeep.some((span) => span.start <= end && start <= span.end);
  }

  run(table: readonly Recipe[]): Lowered {
    const { cursor, children } = this;
    const open: Recipe[] = [];
    const firsts: number[] = [];
    const nestings: number[] = [];
    for (;;) {
      const recipe = table[cursor.typeId];
      if (!recipe) throw new Error('A tree with an error cannot be lowered.');
      if (recipe.shape === 'branch') {
        const depth = open.length;
        const nesting = depth === 0 ? 0 : (nestings[depth - 1] ?? 0) + (firsts[depth - 1] === this.height ? 0 : 1);
        if (!this.tryToSkip(recipe, depth === 0 ? undefined : open[depth - 1], nesting)) {
          open.push(recipe);
          firsts.push(this.height);
          nestings.push(nesting);
          if (cursor.gotoFirstChild()) continue;
          nestings.pop();
          this.close(open.pop(), firsts.pop());
        }
      } else {
        this.readToken(recipe);
      }
      while (open.length > 0 && !cursor.gotoNextSibling()) {
        cursor.gotoParent();
        nestings.pop();
        this.close(open.pop(), firsts.pop());
      }
      if (open.length === 0) return { value: children.values[0], tooDeep: this.tooDeep };
    }
  }

  private close(recipe: Recipe | undefined, first = 0): void {
    const { children } = this;
    children.open(first, this.height);
    const value = recipe?.build?.(children, this);
    this.height = first;
    this.push(recipe?.type ?? '', value, children.start, children.end);
  }

  private push(type: string, value: unknown, start: number, end: number): void {
    const { children } = this;
    const index = this.height++;
    children.types[index] = type;
    children.values[index] = value;
    children.starts[index] = start;
    children.ends[index] = end;
  }

  /** Passes over a node whose value is known, or wanted later, or out of reach. */
  private tryToSkip({ type, mayBeMissing }: Recipe, parent: Recipe | undefined, nesting: number): boolean {
    const { bodySource, knownInterface, patched } = this.request;
    let value: unknown;
    if (type === 'routine_body' && parent?.type === 'routine_definition') value = bodySource;
    else if (type === 'interface_section') value = knownInterface;
    const isTooDeep =
      nesting > maxNesting && (type === 'routine_body' || (mayBeMissing && parent?.type !== 'routine_body'));
    if (value === undefined && !isTooDeep) return false;

    const start = patched.toOriginal(skipBlanks(this.parsed, this.position));
    this.position = this.cursor.endIndex;
    const patch = patched.patchAt(this.position - 1);
    const end = patch ? skipBlanks(this.text, patch.end) : patched.toOriginal(this.position);
    if (value === undefined) {
      this.tooDeep.push({ start, end });
      const missing: tree.Missing = { kind: 'missing', start, end };
      value = mayBeMissing ? missing : bodyOfBlock({ kind: 'compound', start, end, statements: [missing] }, this);
    }
    this.push(type, value, start, end);
    return true;
  }

  private readToken({ type, shape, buildLeaf }: Recipe): void {
    const { parsed } = this;
    const start = skipBlanks(parsed, this.position);
    let end: number;
    if (shape === 'word') end = skipWord(parsed, start);
    // The digraphs `(.` and `.)` have the types `[` and `]`.
    else if (shape === 'symbol') end = start + (parsed.charCodeAt(start) === type.charCodeAt(0) ? type.length : 2);
    else end = this.cursor.endIndex;
    this.position = end;
    if (shape === 'ignored') return;

    if (this.isInPatch(start)) {
      this.pushInserted(type, buildLeaf, start, end);
      return;
    }
    const from = Math.min(start - this.growth, this.text.length);
    const to = Math.min(end - this.growth, this.text.length);
    this.push(type, buildLeaf?.(this.text.slice(from, to), from, to), from, to);
  }

  private isInPatch(offset: number): boolean {
    const { patches } = this.request.patched;
    for (; this.nextPatch < patches.length; this.nextPatch++) {
      const patch = patches[this.nextPatch];
      if (!patch || offset < patch.start + this.growth) return false;
      if (offset < patch.start + this.growth + patch.newText.length) return true;
      this.growth += growthOf(patch);
    }
    return false;
  }

  /** An absent operand or closer takes the blanks where it would be typed, so that a cursor there is in its node. */
  private pushInserted(type: string, buildLeaf: LeafBuilder | undefined, from: number, to: number): void {
    const { text, children, height } = this;
    const patch = this.request.patched.patches[this.nextPatch] ?? { start: 0, end: 0 };
    const start = Math.max(patch.start, height === 0 ? 0 : (children.ends[height - 1] ?? 0));
    const isOperand = type === 'identifier' && text[skipBlanksBackward(text, patch.start) - 1] !== '.';
    const takesBlanks = isOperand || type === ')' || type === ']' || type === 'end';
    const end = Math.max(start, takesBlanks ? skipBlanks(text, patch.end) : patch.end);
    const value =
      type === 'identifier' ? lowerIdentifier('', start, end) : buildLeaf?.(this.parsed.slice(from, to), start, end);
    this.push(type, value, start, end);
  }
}
