import type { Directive, Expression, Node, TypeParameterNode } from './tree';

type Visit = (child: Node) => void;

function each(nodes: readonly Node[] | undefined, visit: Visit): void {
  if (nodes) for (const node of nodes) visit(node);
}

function one(node: Node | undefined, visit: Visit): void {
  if (node) visit(node);
}

/** For the few nodes whose parts may be written in more than one order. */
function eachInOrder(nodes: readonly Node[], visit: Visit): void {
  each(
    nodes.toSorted((left, right) => left.start - right.start),
    visit,
  );
}

function eachAround(value: Expression | undefined, directives: readonly Directive[], visit: Visit): void {
  if (value && directives.length > 0) {
    eachInOrder([value, ...directives], visit);
    return;
  }
  one(value, visit);
  each(directives, visit);
}

/** Shared constraints belong to the last parameter of their group, whose span holds them. */
function visitTypeParameter(node: TypeParameterNode, visit: Visit): void {
  visit(node.name);
  if (node.end > node.name.end) each(node.constraints, visit);
}

/** In source order. A routine's attributes come before its heading, as the routine's own children. Builds bodies. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case 'identifier':
    case 'integer':
    case 'real':
    case 'string':
    case 'nil':
    case 'omitted':
    case 'missing':
    case 'assembler':
    case 'empty':
    case 'unitName':
      return;
    case 'unary':
      visit(node.operand);
      return;
    case 'binary':
      visit(node.left);
      visit(node.right);
      return;
    case 'parenthesized':
      visit(node.inner);
      return;
    case 'member':
      visit(node.target);
      visit(node.name);
      return;
    case 'call':
      visit(node.callee);
      each(node.arguments, visit);
      return;
    case 'index':
      visit(node.target);
      each(node.indices, visit);
      return;
    case 'dereference':
    case 'pointerType':
    case 'classReferenceType':
      visit(node.target);
      return;
    case 'specialization':
      visit(node.target);
      each(node.typeArguments, visit);
      return;
    case 'inherited':
      one(node.name, visit);
      return;
    case 'brackets':
    case 'tuple':
      each(node.elements, visit);
      return;
    case 'range':
    case 'subrangeType':
      visit(node.low);
      visit(node.high);
      return;
    case 'recordLiteral':
      each(node.fields, visit);
      return;
    case 'namedValue':
    case 'enumMember':
      visit(node.name);
      one(node.value, visit);
      return;
    case 'formatted':
      visit(node.value);
      each(node.formats, visit);
      return;
    case 'if':
    case 'ifExpression':
      visit(node.condition);
      visit(node.whenTrue);
      one(node.whenFalse, visit);
      return;
    case 'anonymousRoutine':
      visit(node.heading);
      visit(node.body);
      return;
    case 'enumType':
    case 'memberSection':
      each(node.members, visit);
      return;
    case 'arrayType':
      each(node.indices, visit);
      one(node.element, visit);
      return;
    case 'setType':
    case 'fileType':
      one(node.element, visit);
      return;
    case 'shortStringType':
      visit(node.length);
      return;
    case 'distinctType':
      visit(node.base);
      one(node.codePage, visit);
      return;
    case 'proceduralType':
      visit(node.heading);
      return;
    case 'variantCase':
      each(node.labels, visit);
      each(node.fields, visit);
      one(node.variantPart, visit);
      return;
    case 'variantPart':
      one(node.tag, visit);
      visit(node.tagType);
      each(node.cases, visit);
      return;
    case 'structureType':
      each(node.ancestors, visit);
      one(node.helperFor, visit);
      one(node.guid, visit);
      each(node.sections, visit);
      one(node.variantPart, visit);
      one(node.alignment, visit);
      return;
    case 'directive':
      each(node.arguments, visit);
      return;
    case 'typeParameter':
      visitTypeParameter(node, visit);
      return;
    case 'typeDeclaration':
      each(node.attributes, visit);
      visit(node.name);
      each(node.typeParameters, visit);
      visit(node.type);
      each(node.directives, visit);
      return;
    case 'constantDeclaration':
      each(node.attributes, visit);
      visit(node.name);
      one(node.type, visit);
      visit(node.value);
      each(node.directives, visit);
      return;
    case 'variableDeclaration':
      each(node.attributes, visit);
      each(node.names, visit);
      one(node.type, visit);
      eachAround(node.value ?? node.absolute, node.directives, visit);
      return;
    case 'labelDeclaration':
      each(node.names, visit);
      return;
    case 'parameterGroup':
      if (node.attributes.length > 0) eachInOrder([...node.attributes, ...node.names], visit);
      else each(node.names, visit);
      one(node.type, visit);
      one(node.defaultValue, visit);
      return;
    case 'namePart':
      visit(node.name);
      each(node.typeParameters, visit);
      return;
    case 'heading':
      each(node.nameParts, visit);
      each(node.parameters, visit);
      one(node.resultName, visit);
      one(node.resultType, visit);
      each(node.directives, visit);
      return;
    case 'body':
      each(node.declarations, visit);
      visit(node.block);
      return;
    case 'routineDeclaration':
      each(node.heading.attributes, visit);
      visit(node.heading);
      one(node.body, visit);
      return;
    case 'propertyDeclaration':
      each(node.attributes, visit);
      visit(node.name);
      each(node.parameters, visit);
      one(node.type, visit);
      each(node.directives, visit);
      return;
    case 'methodResolution':
      visit(node.interfaceType);
      visit(node.method);
      visit(node.implementer);
      return;
    case 'exportDeclaration':
      visit(node.name);
      each(node.parameters, visit);
      each(node.directives, visit);
      return;
    case 'assignment':
      visit(node.target);
      visit(node.value);
      return;
    case 'expressionStatement':
      visit(node.expression);
      return;
    case 'compound':
      each(node.statements, visit);
      return;
    case 'caseBranch':
      each(node.labels, visit);
      visit(node.body);
      return;
    case 'case':
      visit(node.selector);
      each(node.branches, visit);
      each(node.otherwise, visit);
      return;
    case 'while':
      visit(node.condition);
      visit(node.body);
      return;
    case 'repeat':
      each(node.statements, visit);
      visit(node.condition);
      return;
    case 'for':
      visit(node.counter);
      visit(node.from);
      visit(node.to);
      visit(node.body);
      return;
    case 'forIn':
      visit(node.counter);
      visit(node.collection);
      visit(node.body);
      return;
    case 'with':
      each(node.subjects, visit);
      visit(node.body);
      return;
    case 'handler':
      one(node.name, visit);
      visit(node.type);
      visit(node.body);
      return;
    case 'tryExcept':
      each(node.statements, visit);
      each(node.handlers, visit);
      each(node.otherwise, visit);
      return;
    case 'tryFinally':
      each(node.statements, visit);
      each(node.cleanup, visit);
      return;
    case 'raise':
      one(node.exception, visit);
      each(node.at, visit);
      return;
    case 'goto':
      visit(node.label);
      return;
    case 'labelled':
      visit(node.label);
      visit(node.body);
      return;
    case 'usedUnit':
      visit(node.name);
      one(node.path, visit);
      return;
    case 'usesClause':
      each(node.units, visit);
      return;
    case 'section':
      one(node.uses, visit);
      each(node.declarations, visit);
      return;
    case 'module':
      one(node.name, visit);
      one(node.requires, visit);
      one(node.interface, visit);
      one(node.implementation, visit);
      one(node.initialization, visit);
      one(node.finalization, visit);
      return;
  }
}
