import type { Preprocessed } from '../preprocess/preprocessed';
import type { Span } from '../text/span';
import type { Module } from './tree';

export interface SyntaxProblem extends Span {
  readonly rule: 'syntax-error' | 'limit-exceeded';
  readonly message: string;
  readonly fix?: { readonly title: string; readonly span: Span; readonly newText: string };
}

/**
 * A file's typed tree across its edits. What an update did not touch keeps its identity, which is how the layers
 * above know what to keep:
 * - `module.interface`, while the text up to `implementation` and its switches are the same, also when a document
 *   that held the interface alone is given the whole text;
 * - `module.implementation` and every node in it but that one `Body`, after an edit inside the body of a top-level
 *   routine or inside the main block that changes no switch. The spans of later nodes are moved in place.
 */
export interface SyntaxDocument {
  readonly module: Module;
  readonly problems: readonly SyntaxProblem[];
  /** The grammar's tree, for `parseDocument` to take in place of parsing this text again. None if it needed repair. */
  readonly storableNodes: Uint32Array | undefined;
  update(source: Preprocessed): void;
  /** Does in steps what the first edit would otherwise wait for. It must not go on after an update. */
  prepareForEdits(): Generator<void, void>;
  /** Frees the grammar's tree. The typed tree stays usable, and a later update parses afresh. */
  release(): void;
}
