// What a builder sees of the node that it builds: the children, already lowered, to be read from left to right.
import type { Switches } from '../../dialect/dialect';
import type { Span } from '../../text/span';
import type * as tree from '../tree';

/** Not frozen, since that would slow down every loop that meets it. */
export const none: readonly never[] = [];

/** Shares the empty list, since most lists in a tree are empty. */
export function compact<Item>(items: readonly Item[]): readonly Item[] {
  return items.length === 0 ? none : items;
}

/** Attributes that wait for the declaration after them. */
export interface AttributeList extends Span {
  readonly kind: 'attributeList';
  readonly attributes: readonly tree.Expression[];
}
export type SectionItem = tree.Declaration | AttributeList;

/** What the grammar's nodes are lowered to, for those that builders ask for by name. */
export interface Parts {
  ancestors: readonly tree.TypeNode[];
  arguments: readonly tree.Expression[];
  attributes: AttributeList;
  compound_statement: tree.Compound;
  contains_clause: tree.UsesClause;
  directive: readonly tree.Directive[];
  directive_list: readonly tree.Directive[];
  directive_word: string;
  exception_handler: tree.Handler;
  finalization_section: tree.Body;
  guid: tree.Expression;
  identifier: tree.Identifier;
  implementation_section: tree.Section;
  initialization_section: tree.Body;
  interface_section: tree.Section;
  modifier: string;
  parameter_mode: string;
  parameters: readonly tree.ParameterGroup[];
  program_parameters: true;
  requires_clause: tree.UsesClause;
  routine_heading: tree.Heading;
  routine_name: readonly tree.NamePart[];
  string: tree.StringLiteral;
  type_arguments: readonly tree.TypeNode[];
  type_parameters: readonly tree.TypeParameterNode[];
  unit_name: tree.UnitName;
  uses_clause: tree.UsesClause;
  variant_part: tree.VariantPart;
  visibility: tree.Visibility;
  visibility_section: tree.MemberSection;
  visibility_word: string;
}

/** What builders need to know beyond their children. Offsets are in the preprocessed text. */
export interface Surroundings {
  readonly text: string;
  isDamaged(start: number, end: number): boolean;
  switchesAt(offset: number): Switches;
}

export type Builder = (children: Children, surroundings: Surroundings) => unknown;

/**
 * A window on the top of the lowering stack. A token has a type and a span but no value, so it costs no object.
 * The grammar guarantees what each position holds, which is why the casts here are safe.
 */
export class Children {
  readonly types: string[] = [];
  readonly values: unknown[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** The span of the node being built. */
  start = 0;
  end = 0;
  private index = 0;
  private limit = 0;

  open(first: number, limit: number): void {
    this.index = first;
    this.limit = limit;
    this.start = this.starts[first] ?? 0;
    this.end = this.ends[limit - 1] ?? this.start;
  }

  get isDone(): boolean {
    return this.index >= this.limit;
  }

  /** The type of the next child: a keyword in lower case, a symbol, or the name of a rule. */
  get nextType(): string {
    return this.index >= this.limit ? '' : (this.types[this.index] ?? '');
  }

  get nextStart(): number {
    return this.isDone ? this.end : (this.starts[this.index] ?? 0);
  }

  get previousEnd(): number {
    return this.ends[this.index - 1] ?? 0;
  }

  /** Whether the next child is a node and no token. */
  get atNode(): boolean {
    return this.index < this.limit && this.values[this.index] !== undefined;
  }

  token(): string {
    return this.types[this.index++] ?? '';
  }

  /** Passes the next child if it is this token. */
  skip(token: string): boolean {
    if (this.nextType !== token || this.atNode) return false;
    this.index++;
    return true;
  }

  optional<Type extends keyof Parts>(type: Type): Parts[Type] | undefined {
    return this.nextType === type && this.atNode ? (this.values[this.index++] as Parts[Type]) : undefined;
  }

  /** The next node, past any tokens. The type says what the grammar puts there. */
  part<Type extends keyof Parts>(type: Type): Parts[Type] {
    const value = this.value();
    if (this.types[this.index - 1] !== type) throw new Error(`The grammar gave no ${type} at ${String(this.start)}.`);
    return value as Parts[Type];
  }

  value(): unknown {
    while (this.index < this.limit) {
      const value = this.values[this.index++];
      if (value !== undefined) return value;
    }
    return undefined;
  }

  name(): tree.Identifier {
    const name = this.value() as tree.Identifier;
    return name.name === '' ? { ...name, end: name.start } : name;
  }

  expression(): tree.Expression {
    return orMissing(this.value() as tree.Expression);
  }

  type(): tree.TypeNode {
    const type = orMissing(this.value() as tree.TypeNode);
    // A MacPas `univ` parameter takes any type of its size, so its type stays unknown.
    const isUniversal = type.kind === 'identifier' && type.key.startsWith('univ') && /\s/.test(type.key);
    return isUniversal ? { kind: 'missing', start: type.start, end: type.end } : type;
  }

  /** The statement after a `then`, `else`, `do` or colon that was just read. */
  branch(): tree.Statement {
    if (this.atNode) return this.value() as tree.Statement;
    return { kind: 'empty', start: this.previousEnd, end: this.previousEnd };
  }

  /** Reads nodes while only the separator stands between them. */
  list<Item>(separator: string, read: (children: Children) => Item): readonly Item[] {
    const items: Item[] = [];
    do {
      if (this.atNode) items.push(read(this));
    } while (this.skip(separator));
    // A copy has no spare capacity.
    return items.length === 0 ? none : items.slice();
  }

  names(): readonly tree.Identifier[] {
    return this.list(',', readName);
  }

  expressions(): readonly tree.Expression[] {
    return this.list(',', readExpression);
  }

  typeList(): readonly tree.TypeNode[] {
    return this.list(',', readType);
  }

  statements(): readonly tree.Statement[] {
    return this.list(';', readStatement);
  }

  /** All directives from here on, with the semicolons among them. */
  directives(): readonly tree.Directive[] {
    let directives: readonly tree.Directive[] = none;
    for (;;) {
      const more = this.optional('directive') ?? this.optional('directive_list');
      if (more) directives = directives.length === 0 ? more : [...directives, ...more];
      else if (!this.skip(';')) return directives;
    }
  }
}

const readName = (children: Children): tree.Identifier => children.name();
const readExpression = (children: Children): tree.Expression => children.expression();
const readType = (children: Children): tree.TypeNode => children.type();
const readStatement = (children: Children): tree.Statement => children.branch();

/** A repair inserts a name where an operand or a type is absent. */
function orMissing<Operand extends tree.Expression | tree.TypeNode>(node: Operand): Operand | tree.Missing {
  return node.kind === 'identifier' && node.name === '' ? { kind: 'missing', start: node.start, end: node.end } : node;
}
