// Declared names. A symbol points at its syntax, and its type is filled in on first use.
import type {
  ConstantDeclaration,
  EnumMemberNode,
  EnumTypeNode,
  Heading,
  Identifier,
  LabelDeclaration,
  Node,
  ParameterGroup,
  PropertyDeclaration,
  RoutineDeclaration,
  TypeDeclaration,
  TypeParameterNode,
  VariableDeclaration,
  Visibility,
} from '../../syntax/tree';
import type { Scope } from '../names/scope';
import type { Unit } from '../unit';
import type { ConstantValue } from './constant';
import type { Signature, StructureType, Type, TypeParameterType } from './types';

interface Base<Kind extends string> {
  readonly kind: Kind;
  /** The name where it is declared. Its span counts in the text of `scope.unit`. */
  identifier: Identifier;
  readonly scope: Scope;
  /** Of a member. */
  readonly visibility: Visibility | undefined;
  /** Read it through `typeOfSymbol`. */
  type: Type | undefined;
}

export interface TypeSymbol extends Base<'type'> {
  declaration: TypeDeclaration | TypeParameterNode;
  /** `TFoo = class;`, where that came first. */
  forward: TypeDeclaration | undefined;
  typeParameters: readonly TypeParameterType[];
  /** Where its type is resolved: `scope`, or the scope of its type parameters inside that. */
  innerScope: Scope;
  /** The first declaration of its `type` section, from which a pointer may name it. */
  readonly sectionStart: Node;
}
/** A constant with no type. One with a type is a variable with the role `constant`. */
export interface ConstantSymbol extends Base<'constant'> {
  readonly declaration: ConstantDeclaration;
  /** Read it through `valueOfSymbol`. */
  value: ConstantValue | undefined;
}
export interface EnumMemberSymbol extends Base<'enumMember'> {
  readonly declaration: EnumMemberNode;
  readonly enumeration: EnumTypeNode;
  /** Read it through `valueOfSymbol`. */
  value: bigint | undefined;
}
export interface VariableSymbol extends Base<'variable'> {
  readonly role: 'global' | 'local' | 'field' | 'classField' | 'parameter' | 'constant' | 'result' | 'self';
  /** Absent for `Result`, `Self`, an exception variable and a variant part's tag. */
  readonly declaration: VariableDeclaration | ConstantDeclaration | ParameterGroup | undefined;
  /** Where `declaration` does not give it. */
  readonly typeNode?: VariableDeclaration['type'];
}
export interface RoutineSymbol extends Base<'routine'> {
  /** The first declaration. `definitionOfRoutine` finds the body. */
  readonly declaration: RoutineDeclaration;
  readonly heading: Heading;
  readonly typeParameters: readonly TypeParameterType[];
  readonly innerScope: Scope;
  /** Read it through `signatureOfSymbol`. */
  signature: Signature | undefined;
}
export interface PropertySymbol extends Base<'property'> {
  readonly declaration: PropertyDeclaration;
  /** Read it through `signatureOfSymbol`. */
  signature: Signature | undefined;
}
export interface LabelSymbol extends Base<'label'> {
  readonly declaration: LabelDeclaration;
}

export type DeclaredSymbol =
  (TypeSymbol | ConstantSymbol | EnumMemberSymbol | VariableSymbol) | (RoutineSymbol | PropertySymbol | LabelSymbol);

/** What an identifier refers to. */
export type Referent = DeclaredSymbol | Unit;

/** The class, record, interface or helper that declares the symbol. */
export function ownerOf(symbol: DeclaredSymbol): StructureType | undefined {
  return symbol.scope.kind === 'members' ? symbol.scope.structure : undefined;
}

export function hasDirective(node: { readonly directives: Heading['directives'] }, word: string): boolean {
  for (const directive of node.directives) if (directive.word === word) return true;
  return false;
}

/** A routine that the compiler itself provides, such as `Length`. */
export function isIntrinsic(symbol: DeclaredSymbol): boolean {
  return symbol.kind === 'routine' && symbol.scope.unit.isIntrinsics;
}

/** Whether the symbol is declared by this unit of the run-time library, named in lower case with no scope. */
export function isFromLibraryUnit(symbol: DeclaredSymbol, shortName: string): boolean {
  return symbol.scope.unit.libraryKey === shortName;
}
