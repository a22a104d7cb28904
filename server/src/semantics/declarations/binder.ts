// Fills a scope with the names that declarations introduce. It resolves no type that it can leave for later.
import type {
  ConstantDeclaration,
  Declaration,
  Node,
  RoutineDeclaration,
  StructureTypeNode,
  TypeDeclaration,
  TypeNode,
  VariableDeclaration,
  VariantPart,
  Visibility,
} from '../../syntax/tree';
import { hasDirective, type EnumMemberSymbol, type TypeSymbol, type VariableSymbol } from '../model/symbols';
import { defaultPropertyKey } from '../names/members';
import { operatorKeyOfMethod } from '../names/operator-names';
import type { Scope } from '../names/scope';
import { claimDeclaration } from './definitions';
import { routineKeyOf } from './signatures';
import { createStructure } from './structures';
import { declareTypeParameters } from './type-parameters';

export function bindDeclarations(scope: Scope, declarations: readonly Declaration[], visibility?: Visibility): void {
  let sectionStart: Node | undefined;
  for (const declaration of declarations) {
    switch (declaration.kind) {
      case 'typeDeclaration':
        if (declaration.opensSection || !sectionStart) sectionStart = declaration;
        bindType(scope, declaration, visibility, sectionStart);
        break;
      case 'constantDeclaration':
        bindConstant(scope, declaration, visibility);
        break;
      case 'variableDeclaration':
        bindVariables(scope, declaration, visibility);
        break;
      case 'routineDeclaration':
        bindRoutine(scope, declaration, visibility);
        break;
      case 'propertyDeclaration': {
        const { name: identifier } = declaration;
        const symbol = scope.declare({
          kind: 'property',
          identifier,
          scope,
          visibility,
          type: undefined,
          declaration,
          signature: undefined,
        });
        if (declaration.isDefault) scope.add(symbol, defaultPropertyKey);
        break;
      }
      case 'labelDeclaration':
        for (const identifier of declaration.names) {
          scope.declare(
            { kind: 'label', identifier, scope, visibility, type: undefined, declaration },
            labelKey(identifier.key),
          );
        }
        break;
      default:
    }
  }
}

/** `007` and `7` are one label. */
export function labelKey(key: string): string {
  return key.replace(/^0+(?=\d)/, '');
}

function bindType(
  scope: Scope,
  declaration: TypeDeclaration,
  visibility: Visibility | undefined,
  sectionStart: Node,
): void {
  const { name: identifier, type: node } = declaration;
  const { innerScope, typeParameters } = declareTypeParameters(scope, declaration, declaration.typeParameters);
  let symbol = node.kind === 'structureType' && !node.isForward ? forwardOf(scope, declaration) : undefined;
  if (symbol?.declaration.kind === 'typeDeclaration') {
    Object.assign(symbol, {
      forward: symbol.declaration,
      declaration,
      identifier,
      typeParameters,
      innerScope,
      type: undefined,
    });
    scope.facts.declarations.set(identifier, symbol);
  } else {
    symbol = scope.declare({
      kind: 'type',
      identifier,
      scope,
      visibility,
      type: undefined,
      declaration,
      forward: undefined,
      typeParameters,
      innerScope,
      sectionStart,
    });
  }
  // The members of a nested enumeration are seen from outside its class too.
  const outer = scope.kind === 'members' ? [outsideStructures(scope)] : [];
  bindTypeParts(innerScope, node, [scope, ...outer], symbol);
}

function forwardOf(scope: Scope, { name, typeParameters }: TypeDeclaration): TypeSymbol | undefined {
  return scope.entries
    .get(name.key)
    ?.find(
      (symbol): symbol is TypeSymbol =>
        symbol.kind === 'type' && isForward(symbol) && symbol.typeParameters.length === typeParameters.length,
    );
}

/** Whether the type has only been announced, as in `TFoo = class;`. */
export function isForward({ declaration }: TypeSymbol): boolean {
  return (
    declaration.kind === 'typeDeclaration' && declaration.type.kind === 'structureType' && declaration.type.isForward
  );
}

function outsideStructures(scope: Scope): Scope {
  let outer = scope;
  while (outer.parent && (outer.kind === 'members' || outer.kind === 'typeParameters')) outer = outer.parent;
  return outer;
}

function bindConstant(scope: Scope, declaration: ConstantDeclaration, visibility: Visibility | undefined): void {
  const identifier = declaration.name;
  if (!declaration.type) {
    scope.declare({ kind: 'constant', identifier, scope, visibility, type: undefined, declaration, value: undefined });
    return;
  }
  scope.declare({ kind: 'variable', identifier, scope, visibility, type: undefined, declaration, role: 'constant' });
  bindTypeParts(scope, declaration.type, [outsideStructures(scope)], undefined);
}

function roleOf(scope: Scope, declaration: VariableDeclaration): VariableSymbol['role'] {
  if (scope.kind !== 'members') return scope.routine || scope.kind === 'block' ? 'local' : 'global';
  return declaration.isClass || hasDirective(declaration, 'static') ? 'classField' : 'field';
}

function bindVariables(scope: Scope, declaration: VariableDeclaration, visibility: Visibility | undefined): void {
  const role = roleOf(scope, declaration);
  for (const identifier of declaration.names) {
    scope.declare({ kind: 'variable', identifier, scope, visibility, type: undefined, declaration, role });
  }
  if (declaration.type) bindTypeParts(scope, declaration.type, [outsideStructures(scope)], undefined);
}

function bindRoutine(scope: Scope, declaration: RoutineDeclaration, visibility: Visibility | undefined): void {
  const { heading } = declaration;
  const [part] = heading.nameParts;
  if (!part || heading.nameParts.length > 1) return;
  const { innerScope, typeParameters } = declareTypeParameters(scope, heading, part.typeParameters);
  if (declaration.hasBody || hasDirective(heading, 'external')) {
    if (scope.kind !== 'members' && claimDeclaration(scope, declaration, innerScope)) return;
  }
  const symbol = scope.declare(
    {
      kind: 'routine',
      identifier: part.name,
      scope,
      visibility,
      type: undefined,
      declaration,
      signature: undefined,
      heading,
      typeParameters,
      innerScope,
    },
    routineKeyOf(heading),
  );
  const operator = operatorKeyOfMethod(part.name.key);
  if (operator) scope.add(symbol, operator);
}

/** Declares what lies inside a type as written: enumeration members, which go to `homes`, and structures. */
function bindTypeParts(scope: Scope, node: TypeNode, homes: readonly Scope[], symbol: TypeSymbol | undefined): void {
  switch (node.kind) {
    case 'enumType': {
      const isScoped = symbol !== undefined && scope.switchesAt(node).scopedEnums;
      for (const declaration of node.members) {
        const member: EnumMemberSymbol = {
          kind: 'enumMember',
          identifier: declaration.name,
          scope,
          visibility: undefined,
          type: undefined,
          declaration,
          enumeration: node,
          value: undefined,
        };
        scope.facts.declarations.set(declaration.name, member);
        if (!isScoped) for (const home of homes) home.add(member);
      }
      if (symbol) enumOwners.set(node, symbol);
      break;
    }
    case 'arrayType':
      for (const index of node.indices) bindTypeParts(scope, index, homes, undefined);
      if (node.element) bindTypeParts(scope, node.element, homes, undefined);
      break;
    case 'setType':
    case 'fileType':
      if (node.element) bindTypeParts(scope, node.element, homes, undefined);
      break;
    case 'distinctType':
      bindTypeParts(scope, node.base, homes, undefined);
      break;
    case 'structureType':
      bindStructure(scope, node, symbol);
      break;
    default:
  }
}

/** The declaration that names an enumeration, which its members need when they are met before it. */
export const enumOwners = new WeakMap<TypeNode, TypeSymbol>();

function bindStructure(scope: Scope, node: StructureTypeNode, symbol: TypeSymbol | undefined): void {
  const structure = createStructure(scope, node, symbol);
  for (const { members, visibility } of node.sections)
    bindDeclarations(structure.scope, members, visibility ?? 'public');
  if (node.variantPart)
    bindVariantPart(structure.scope, node.variantPart, node.sections.at(-1)?.visibility ?? 'public');
  if (node.form === 'helper') outsideStructures(scope).helpers.push(structure);
}

function bindVariantPart(scope: Scope, part: VariantPart, visibility: Visibility): void {
  if (part.tag) {
    const common = { identifier: part.tag, scope, visibility, type: undefined, declaration: undefined };
    scope.declare({ kind: 'variable', ...common, role: 'field', typeNode: part.tagType });
  }
  bindTypeParts(scope, part.tagType, [outsideStructures(scope)], undefined);
  for (const { fields, variantPart } of part.cases) {
    bindDeclarations(scope, fields, visibility);
    if (variantPart) bindVariantPart(scope, variantPart, visibility);
  }
}
