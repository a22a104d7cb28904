import type { Expression, Identifier, Node, TypeNode } from '../../syntax/tree';
import type { Scope } from '../names/scope';
import type { Operand } from './operand';
import type { Problem } from './problems';
import type { DeclaredSymbol, PropertySymbol, Referent, RoutineSymbol } from './symbols';
import type { Parameter, Signature, Type } from './types';

/** A value that flows into a place of some type. */
export interface Conversion {
  readonly node: Expression;
  readonly operand: Operand;
  readonly target: Type;
  readonly site:
    | ('assignment' | 'argument' | 'result' | 'initializer' | 'index' | 'element')
    | ('condition' | 'loopBound' | 'caseLabel');
  /** For an argument. A `var` or `out` one is compatible only with the same type. */
  readonly parameter?: Parameter | undefined;
  /** For an assignment, its left side. */
  readonly destination?: Expression | undefined;
  readonly isCompatible: boolean;
}

/** A call, written with parentheses or not, or the use of an array property. */
export interface ResolvedCall {
  /** Absent for a call of a procedural value. */
  readonly symbol: RoutineSymbol | PropertySymbol | undefined;
  /** With the type arguments put in. */
  readonly signature: Signature;
  readonly arguments: readonly Expression[];
  readonly receiver: Operand | undefined;
  /** An argument's type is unknown, so another overload may be the one. */
  readonly isGuess: boolean;
}

/** All that is known about one region of a unit: its interface, its other declarations, or one top-level body. */
export class Facts {
  readonly declarations = new Map<Identifier, DeclaredSymbol>();
  readonly references = new Map<Identifier, Referent>();
  /** Names that have no declaration by nature: `string`, a variant's members, named arguments. */
  readonly selfEvident = new Set<Identifier>();
  readonly operands = new Map<Expression, Operand>();
  readonly types = new Map<TypeNode, Type>();
  readonly calls = new Map<Expression, ResolvedCall>();
  /** The scope inside each node that opens one. */
  readonly scopes = new Map<Node, Scope>();
  readonly conversions: Conversion[] = [];
  readonly problems: Problem[] = [];

  /** What the identifier declares or refers to. */
  referentOf(identifier: Identifier): Referent | undefined {
    return this.references.get(identifier) ?? this.declarations.get(identifier);
  }
}
