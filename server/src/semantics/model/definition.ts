import type { AnonymousRoutine, Heading, RoutineDeclaration } from '../../syntax/tree';
import type { Scope } from '../names/scope';
import type { RoutineSymbol, VariableSymbol } from './symbols';
import type { Signature, StructureType } from './types';

/** A routine as seen from inside its body. */
export interface Definition {
  readonly node: RoutineDeclaration | AnonymousRoutine;
  readonly heading: Heading;
  /** Absent for an anonymous routine, and for a method that its type does not declare. */
  readonly symbol: RoutineSymbol | undefined;
  /** False where `symbol` has the right name but other parameters or another result. */
  readonly matchesDeclaration: boolean;
  /** The type of a method. */
  readonly owner: StructureType | undefined;
  readonly signature: Signature;
  /** Holds the parameters, `Result` and `Self`. */
  readonly scope: Scope;
  readonly result: VariableSymbol | undefined;
  readonly self: VariableSymbol | undefined;
}
