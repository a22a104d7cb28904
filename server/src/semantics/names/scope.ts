import type { Switches } from '../../dialect/dialect';
import type { Traits } from '../../dialect/traits';
import type { Span } from '../../text/span';
import type { Definition } from '../model/definition';
import type { Facts } from '../model/facts';
import type { Operand } from '../model/operand';
import type { Problem } from '../model/problems';
import type { DeclaredSymbol } from '../model/symbols';
import type { StructureType, TypeParameterType } from '../model/types';
import type { Primitives } from '../types/primitives';
import type { Unit } from '../unit';
import type { Imports } from './imports';

export type ScopeKind =
  | ('interface' | 'implementation')
  /** Sees the members of `structure`, inherited ones too. */
  | 'members'
  /** Sees the members of `subject`. */
  | 'with'
  | ('typeParameters' | 'parameters' | 'locals' | 'block');

/** A table of names, and the context that every question about the code inside it is asked in. */
export class Scope {
  readonly entries = new Map<string, DeclaredSymbol[]>();
  readonly helpers: StructureType[] = [];
  /** The innermost type that this scope is in, or is a method of. */
  structure: StructureType | undefined;
  /** The innermost routine that this scope is in. */
  routine: Definition | undefined;
  subject: Operand | undefined;
  /** Of all enclosing generics, outermost first. */
  typeParameters: readonly TypeParameterType[];
  /** Names may be declared here that we do not see, so none that is missing is an error. */
  isOpen = false;

  constructor(
    readonly kind: ScopeKind,
    readonly parent: Scope | undefined,
    readonly unit: Unit,
    readonly facts: Facts,
    readonly imports: Imports,
  ) {
    this.structure = parent?.structure;
    this.routine = parent?.routine;
    this.typeParameters = parent?.typeParameters ?? [];
  }

  get traits(): Traits {
    return this.unit.traits;
  }

  get primitives(): Primitives {
    return this.unit.program.primitives;
  }

  child(kind: ScopeKind, facts: Facts = this.facts): Scope {
    return new Scope(kind, this, this.unit, facts, this.imports);
  }

  add(symbol: DeclaredSymbol, key: string = symbol.identifier.key): void {
    const existing = this.entries.get(key);
    if (existing) existing.push(symbol);
    else this.entries.set(key, [symbol]);
  }

  /** Adds a symbol, and records that its identifier declares it. */
  declare<Declared extends DeclaredSymbol>(symbol: Declared, key?: string): Declared {
    this.add(symbol, key);
    this.facts.declarations.set(symbol.identifier, symbol);
    return symbol;
  }

  switchesAt(node: Span): Switches {
    return this.unit.source.switchesAt(node.start);
  }

  report(problem: Problem): void {
    this.facts.problems.push(problem);
  }
}
