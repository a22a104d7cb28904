import { lastIndexAtOrBefore } from '../../collections';
import type { PatchedText } from '../patches';
import { field, nodeSize, type ConcreteRoutine, type ConcreteTree, type Subtree } from './concrete-tree';
import { grammarSymbols, readNodes } from './one-pass';

/** Parses from scratch. Undefined if the text has an error. */
export function readTree(patched: PatchedText): ConcreteTree | undefined {
  const nodes = readNodes(patched.text);
  return nodes && new FlatTree(patched, nodes);
}

export class FlatTree implements ConcreteTree {
  readonly isAlive = true;
  private declarations: readonly number[] | undefined;

  constructor(
    readonly patched: PatchedText,
    readonly nodes: Uint32Array,
  ) {}

  module(): Subtree {
    return { nodes: this.nodes, root: 0 };
  }

  routineAt(offset: number): ConcreteRoutine | undefined {
    const declarations = (this.declarations ??= this.childrenOf(this.findImplementation()));
    const node = declarations[lastIndexAtOrBefore(declarations, offset + 1, (each) => this.read(each, field.end)) + 1];
    if (node === undefined || this.typeOf(node) !== 'routine_definition') return undefined;
    const heading = node + 1;
    return {
      start: this.read(node, field.start),
      end: this.read(node, field.end),
      headingEnd: this.read(heading, field.end),
      body: () => ({ nodes: this.nodes, root: this.read(heading, field.next) }),
    };
  }

  release(): void {
    // Its nodes are ordinary memory.
  }

  private findImplementation(): number {
    const module = this.nodes.length > nodeSize ? this.typeOf(1) : '';
    if (module === 'unit') return this.childrenOf(1).find((it) => this.typeOf(it) === 'implementation_section') ?? 0;
    return module === 'program' || module === 'library' ? 1 : 0;
  }

  private childrenOf(node: number): number[] {
    const children: number[] = [];
    const end = this.read(node, field.next);
    for (let child = node + 1; child < end; child = this.read(child, field.next)) children.push(child);
    return children;
  }

  private typeOf(node: number): string {
    return grammarSymbols()[this.read(node, field.symbol)]?.name ?? '';
  }

  private read(node: number, part: number): number {
    return this.nodes[node * nodeSize + part] ?? 0;
  }
}
