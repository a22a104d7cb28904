// Resolves everything in a list of declarations, for a file that is checked or searched. Bodies are left alone.
import type {
  Declaration,
  Directive,
  Expression,
  Heading,
  ParameterGroup,
  StructureTypeNode,
  TypeNode,
  VariantPart,
} from '../../syntax/tree';
import { convert } from '../expressions/convert';
import { evaluate, evaluateValue } from '../expressions/evaluate';
import { hasDirective } from '../model/symbols';
import type { Scope } from '../names/scope';
import { resolveAttribute } from './attributes';
import { definitionOf } from './definitions';
import { resolveInitializer } from './initializers';
import { resolveMethodResolution, resolvePropertySpecifiers } from './member-clauses';
import { signatureOfHeading, signatureOfSymbol } from './signatures';
import { typeOfSymbol } from './symbol-types';
import { resolveType } from './type-resolver';

export function resolveDeclarations(scope: Scope, declarations: readonly Declaration[]): void {
  for (const declaration of declarations) resolveDeclaration(scope, declaration);
}

function resolveDeclaration(scope: Scope, node: Declaration): void {
  if ('attributes' in node) for (const attribute of node.attributes) resolveAttribute(scope, attribute);
  switch (node.kind) {
    case 'typeDeclaration': {
      const symbol = scope.facts.declarations.get(node.name);
      if (symbol?.kind !== 'type') break;
      typeOfSymbol(symbol);
      for (const parameter of symbol.typeParameters) parameter.constraints();
      if (!scope.unit.isIntrinsics) resolveTypeParts(scope.facts.scopes.get(node) ?? scope, node.type);
      break;
    }
    case 'constantDeclaration':
    case 'variableDeclaration': {
      const symbol = node.kind === 'constantDeclaration' ? scope.facts.declarations.get(node.name) : undefined;
      if (symbol) typeOfSymbol(symbol);
      if (node.type) resolveTypeParts(scope, node.type);
      if (node.type && node.value) resolveInitializer(scope, node.value, resolveType(scope, node.type));
      if (node.kind === 'variableDeclaration' && node.absolute) evaluate(scope, node.absolute);
      resolveDirectives(scope, node.directives);
      break;
    }
    case 'routineDeclaration': {
      const isDefinition = node.hasBody || (scope.kind !== 'members' && hasDirective(node.heading, 'external'));
      if (isDefinition) definitionOf(scope, node);
      resolveHeading(scope.facts.scopes.get(node.heading) ?? scope, node.heading);
      break;
    }
    case 'propertyDeclaration': {
      const symbol = scope.facts.declarations.get(node.name);
      if (symbol?.kind !== 'property') break;
      signatureOfSymbol(symbol);
      resolveParameterParts(scope, node.parameters);
      resolvePropertySpecifiers(symbol);
      break;
    }
    case 'methodResolution':
      resolveMethodResolution(scope, node);
      break;
    case 'exportDeclaration': {
      const { group } = evaluate(scope, node.name);
      if (group?.candidates[0]) scope.facts.references.set(group.name, group.candidates[0].symbol);
      resolveParameterParts(scope, node.parameters ?? []);
      resolveDirectives(scope, node.directives);
      break;
    }
    default:
  }
}

export function resolveHeading(scope: Scope, heading: Heading): void {
  signatureOfHeading(scope, heading);
  if (heading.resultName) scope.facts.selfEvident.add(heading.resultName);
  for (const attribute of heading.attributes) resolveAttribute(scope, attribute);
  for (const part of heading.nameParts) {
    for (const constraint of part.typeParameters.flatMap((each) => each.constraints)) resolveType(scope, constraint);
  }
  resolveParameterParts(scope, heading.parameters ?? []);
  resolveDirectives(scope, heading.directives);
}

function resolveParameterParts(scope: Scope, groups: readonly ParameterGroup[]): void {
  for (const { attributes, type, defaultValue } of groups) {
    for (const attribute of attributes) resolveAttribute(scope, attribute);
    if (!type) continue;
    const resolved = resolveType(scope, type, { isParameter: true });
    resolveTypeParts(scope, type);
    if (defaultValue) convert(scope, defaultValue, resolved, 'initializer');
  }
}

/** The other directives take words of their own, such as a register or a library base. */
const directivesWithExpressions = new Set([
  'message',
  'dispid',
  'external',
  'name',
  'index',
  'alias',
  'internproc',
  'internconst',
]);

function resolveDirectives(scope: Scope, directives: readonly Directive[]): void {
  for (const { word, arguments: values } of directives) {
    for (const value of values) {
      if (directivesWithExpressions.has(word)) evaluateValue(scope, value);
      else if (value.kind === 'identifier') scope.facts.selfEvident.add(value);
    }
  }
}

function resolveTypeParts(scope: Scope, node: TypeNode): void {
  const type = resolveType(scope, node);
  switch (node.kind) {
    case 'pointerType':
    case 'classReferenceType':
      if (type.kind === 'pointer' || type.kind === 'classReference') type.target();
      break;
    case 'arrayType':
      if (node.element) resolveTypeParts(scope, node.element);
      break;
    case 'distinctType':
      resolveTypeParts(scope, node.base);
      break;
    case 'proceduralType':
      resolveHeading(scope, node.heading);
      break;
    case 'structureType':
      if (type.kind !== 'structure') break;
      type.parent();
      type.interfaces();
      type.extended();
      resolveStructureParts(scope, type.scope, node);
      break;
    default:
  }
}

function resolveStructureParts(outer: Scope, scope: Scope, node: StructureTypeNode): void {
  const values: (Expression | undefined)[] = [node.guid, node.alignment];
  for (const value of values) if (value) evaluateValue(outer, value);
  for (const section of node.sections) resolveDeclarations(scope, section.members);
  if (node.variantPart) resolveVariantPart(scope, node.variantPart);
}

function resolveVariantPart(scope: Scope, part: VariantPart): void {
  resolveTypeParts(scope, part.tagType);
  for (const { labels, fields, variantPart } of part.cases) {
    for (const label of labels) evaluateValue(scope, label);
    resolveDeclarations(scope, fields);
    if (variantPart) resolveVariantPart(scope, variantPart);
  }
}
