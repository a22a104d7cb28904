// What a unit has promised and not yet written: bodies, and the methods of interfaces.
import { awaitsBody, definitionsIn } from '../../rules/declarations/bodies';
import { definitionOf } from '../../semantics/declarations/definitions';
import { membersOf } from '../../semantics/declarations/interface-methods';
import { isVirtual, type FoundMethod } from '../../semantics/declarations/overrides';
import { signatureOfFound } from '../../semantics/declarations/signatures';
import type { Definition } from '../../semantics/model/definition';
import type { Found } from '../../semantics/model/operand';
import { hasDirective, type RoutineSymbol } from '../../semantics/model/symbols';
import type { StructureType, Type } from '../../semantics/model/types';
import type { Scope } from '../../semantics/names/scope';
import { isVisible } from '../../semantics/names/visibility';
import { substitutionOf } from '../../semantics/types/generics';
import { haveSameParameters, isEquivalent } from '../../semantics/types/identity';
import { hasUnknownAncestor, lineageOf } from '../../semantics/types/inheritance';
import type { Unit } from '../../semantics/unit';
import type { Heading, RoutineDeclaration } from '../../syntax/tree';
import { touches } from '../../text/span';

export function routinesIn(scope: Scope): RoutineSymbol[] {
  return [...scope.entries.values()]
    .flat()
    .filter((each) => each.kind === 'routine')
    .sort((one, other) => one.heading.start - other.heading.start);
}

/** The types declared in a scope that can have methods with bodies, each followed by its nested ones. */
export function structuresIn(scope: Scope): StructureType[] {
  return [...scope.entries.values()].flat().flatMap((symbol) => {
    const node =
      symbol.kind === 'type' && symbol.declaration.kind === 'typeDeclaration' ? symbol.declaration.type : undefined;
    if (node?.kind !== 'structureType' || node.form.endsWith('interface') || node.modifiers.includes('external'))
      return [];
    const structure = scope.facts.scopes.get(node)?.structure;
    return structure ? [structure, ...structuresIn(structure.scope)] : [];
  });
}

export function needsBody(symbol: RoutineSymbol): boolean {
  return symbol.identifier.key !== '' && awaitsBody(symbol);
}

/** In the order of their declarations. A body whose heading `isIgnored` does not count. */
export function routinesWithoutBody(unit: Unit, isIgnored: (heading: Heading) => boolean): RoutineSymbol[] {
  const { scope, declarations } = unit.implementation;
  const definitions = definitionsIn(scope, declarations).filter(({ heading }) => !isIgnored(heading));
  const defined = new Set(definitions.map(({ symbol }) => symbol));
  return [unit.interfaceScope, scope]
    .flatMap((outer) => [outer, ...structuresIn(outer).map((structure) => structure.scope)])
    .flatMap(routinesIn)
    .filter((symbol) => needsBody(symbol) && !defined.has(symbol) && !isIgnored(symbol.heading));
}

export interface MethodBody {
  readonly node: RoutineDeclaration;
  readonly definition: Definition;
}

/** The bodies that name the type as theirs, declared or not. */
export function bodiesOf(owner: StructureType): MethodBody[] {
  const { scope, declarations } = owner.scope.unit.implementation;
  const key = owner.symbol?.identifier.key;
  return declarations.flatMap((node) => {
    if (node.kind !== 'routineDeclaration' || node.heading.nameParts.at(-2)?.name.key !== key) return [];
    const definition = definitionOf(scope, node);
    return definition.owner?.scope === owner.scope ? { node, definition } : [];
  });
}

function hasSameHeading({ traits }: Scope, one: Found, other: Found): boolean {
  return haveSameParameters(signatureOfFound(one), signatureOfFound(other), (left, right) =>
    isEquivalent(traits, left, right),
  );
}

function methodsOf(type: Type): FoundMethod[] {
  return lineageOf(type)
    .reverse()
    .flatMap((each) =>
      each.kind === 'structure'
        ? routinesIn(each.scope).map((symbol) => ({ symbol, substitution: substitutionOf(each), depth: 0 }))
        : [],
    );
}

/** The methods of the class's interfaces, or of one of them, that neither it nor an ancestor has. */
export function missingInterfaceMethods(structure: StructureType, interfaces = structure.interfaces()): FoundMethod[] {
  if (interfaces.length === 0) return [];
  const { scope } = structure;
  const members = membersOf(structure);
  const typeKey = (type: Type): string | undefined => type.name?.toLowerCase();
  const delegated = members
    .flatMap((member) => (member.kind === 'propertyDeclaration' ? member.directives : []))
    .flatMap(({ word, arguments: names }) => (word === 'implements' ? names : []))
    .map((name) => (name.kind === 'specialization' ? name.target : name))
    .map((name) => (name.kind === 'member' ? name.name.key : name.kind === 'identifier' ? name.key : ''));
  const resolved = members.flatMap((member) => (member.kind === 'methodResolution' ? member.method.key : []));
  const present = methodsOf(structure);
  // An ancestor that we cannot read in full most likely counts references.
  const mayCount =
    hasUnknownAncestor(structure) ||
    lineageOf(structure)
      .slice(1, -1)
      .some((each) => each.kind === 'structure' && each.isPartial);
  const missing: FoundMethod[] = [];
  for (const method of interfaces.filter((each) => !delegated.includes(typeKey(each) ?? '')).flatMap(methodsOf)) {
    const { key } = method.symbol.identifier;
    if (resolved.includes(key) || (mayCount && method.symbol.scope.unit.libraryKey === 'system')) continue;
    if (
      ![...present, ...missing].some(
        (each) => each.symbol.identifier.key === key && hasSameHeading(scope, each, method),
      )
    )
      missing.push(method);
  }
  return missing;
}

/** The ancestors' virtual methods that the type has not overridden. A method whose name is at `typedAt` is half written. */
export function overridableMethods(structure: StructureType, typedAt = -1): FoundMethod[] {
  const nearer = new Map<string, FoundMethod[]>();
  const found: FoundMethod[] = [];
  lineageOf(structure).forEach((each, depth) => {
    if (each.kind !== 'structure') return;
    for (const [key, symbols] of each.scope.entries) {
      for (const symbol of symbols) {
        if (symbol.kind !== 'routine' || (depth === 0 && touches(symbol.identifier, typedAt))) continue;
        const method = { symbol, substitution: substitutionOf(each), depth };
        const namesakes = nearer.get(key) ?? [];
        const isHidden = namesakes.some((other) => hasSameHeading(structure.scope, other, method));
        if (
          depth > 0 &&
          !isHidden &&
          isVirtual(symbol) &&
          !hasDirective(symbol.heading, 'final') &&
          isVisible(structure.scope, symbol, structure)
        )
          found.push(method);
        nearer.set(key, [...namesakes, method]);
      }
    }
  });
  return found;
}
