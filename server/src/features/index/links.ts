// The ties between declarations: those that must share a name, and those that build the hierarchies.
import { resolvedNames } from '../../semantics/declarations/interface-methods';
import { overrideChain, methodsNamed, takeSameTypes } from '../../semantics/declarations/overrides';
import { republishedProperty, signatureOfFound } from '../../semantics/declarations/signatures';
import { typeOfSymbol } from '../../semantics/declarations/symbol-types';
import { resolveTypeName } from '../../semantics/declarations/type-names';
import type { Found } from '../../semantics/model/operand';
import type { DeclaredSymbol, PropertySymbol, TypeSymbol } from '../../semantics/model/symbols';
import type { StructureType, Type } from '../../semantics/model/types';
import { substitutionOf } from '../../semantics/types/generics';
import { descendsFromDeclaration, lineageOf } from '../../semantics/types/inheritance';
import type { Heading, Identifier, Node } from '../../syntax/tree';
import { addressOf, startOf, type Address } from './address';
import { siteOf, type Site } from './site';

export interface Link {
  readonly kind:
    /** An override, a republished property, or the method that stands for an interface's. */
    | 'restates'
    /** A parameter in a body's heading, or a type parameter that a forward declaration gave first. */
    | 'repeats'
    /** A method that a resolution clause gives to an interface's method of another name. */
    | 'resolves'
    /** An ancestor or a listed interface. */
    | 'extends'
    | 'aliases';
  readonly from: Site;
  readonly to: Address;
  readonly isToLibrary: boolean;
}

function link(kind: Link['kind'], from: DeclaredSymbol, to: DeclaredSymbol, site: Site = siteOf(from)): Link {
  return { kind, from: site, to: addressOf(to), isToLibrary: to.scope.unit.origin !== 'workspace' };
}

/** The ancestors' members that a method overrides or a property republishes, the nearest first. */
export function restatedBy(symbol: DeclaredSymbol): DeclaredSymbol[] {
  if (symbol.kind === 'routine') return overrideChain(symbol).slice(1);
  const chain: DeclaredSymbol[] = [];
  for (let each: DeclaredSymbol | undefined = symbol; each?.kind === 'property' && !chain.includes(each);) {
    chain.push(each);
    each = republishedProperty(each)?.symbol;
  }
  return chain.slice(1);
}

function isRelated(one: Type, other: StructureType): boolean {
  return descendsFromDeclaration(one, other) || (one.kind === 'structure' && descendsFromDeclaration(other, one));
}

/** The types whose methods may stand for an interface's: the class, and those that its properties delegate to. */
function providersOf(owner: StructureType, listed: StructureType): Type[] {
  const delegates = [...owner.scope.entries.values()]
    .flat()
    .filter((member): member is PropertySymbol => member.kind === 'property')
    .filter(({ declaration }) =>
      declaration.directives.some(
        ({ word, arguments: names }) =>
          word === 'implements' && names.some((name) => isRelated(resolveTypeName(owner.scope, name, false), listed)),
      ),
    )
    .map(typeOfSymbol);
  const classes = delegates.filter((type) => type.kind === 'structure' && type.form === 'class');
  return delegates.length > classes.length ? [] : [...classes, owner];
}

function implementerOf(
  owner: StructureType,
  listed: StructureType,
  providers: Type[],
  wanted: Found,
): Found | undefined {
  const { key } = wanted.symbol.identifier;
  const signature = signatureOfFound(wanted);
  return [...resolvedNames(owner, listed, key), key]
    .flatMap((each) => providers.flatMap((provider) => methodsNamed(provider, each)))
    .find((found) => takeSameTypes(owner.scope.traits, signature, signatureOfFound(found)));
}

/** Ties each method of the interfaces that a class lists to the method that stands for it, which may be inherited. */
function implementationLinks(owner: StructureType): Link[] {
  const links: Link[] = [];
  for (const listed of owner.interfaces().flatMap(lineageOf)) {
    if (listed.kind !== 'structure') continue;
    const providers = providersOf(owner, listed);
    for (const symbol of [...listed.scope.entries.values()].flat()) {
      const wanted = { symbol, substitution: substitutionOf(listed), depth: 0 };
      const given = symbol.kind === 'routine' ? implementerOf(owner, listed, providers, wanted)?.symbol : undefined;
      if (given)
        links.push(link(given.identifier.key === symbol.identifier.key ? 'restates' : 'resolves', given, symbol));
    }
  }
  return links;
}

/** The declaration that made a class or an interface, which for a specialisation is the generic's. */
export function symbolOfStructure(type: Type | undefined): TypeSymbol | undefined {
  return type?.kind === 'structure' ? type.scope.structure?.symbol : undefined;
}

/** The ancestor and the listed interfaces. */
export function supertypesOf(type: StructureType): TypeSymbol[] {
  return [type.parent(), ...type.interfaces()].flatMap((each) => symbolOfStructure(each) ?? []);
}

function typeLinks(symbol: TypeSymbol): Link[] {
  const type = typeOfSymbol(symbol);
  const original = symbolOfStructure(type);
  if (!original || type.kind !== 'structure') return [];
  if (original !== symbol) return [link('aliases', symbol, original)];
  const site = siteOf(symbol);
  return [...supertypesOf(type).map((each) => link('extends', symbol, each, site)), ...implementationLinks(type)];
}

/** The links that start at a symbol's declaration. */
export function linksOf(symbol: DeclaredSymbol): Link[] {
  return symbol.kind === 'type' ? typeLinks(symbol) : restatedBy(symbol).map((each) => link('restates', symbol, each));
}

function namesIn({ nameParts, parameters = [] }: Heading): Identifier[] {
  const typeParameters = nameParts.at(-1)?.typeParameters ?? [];
  return [...typeParameters.map(({ name }) => name), ...parameters.flatMap(({ names }) => names)];
}

/** Ties the names that a routine's second heading, or a type's full declaration, repeats. */
export function repetitionLinks(symbol: DeclaredSymbol, node: Node, keys: readonly string[]): Link[] {
  let [first, second]: Identifier[][] = [[], []];
  if (symbol.kind === 'routine' && node.kind === 'heading' && node !== symbol.heading)
    [first, second] = [namesIn(symbol.heading), namesIn(node)];
  else if (symbol.kind === 'type' && node.kind === 'typeDeclaration' && symbol.forward)
    [first, second] = [symbol.forward, node].map(({ typeParameters }) => typeParameters.map(({ name }) => name));
  const { unit } = symbol.scope;
  return (second ?? []).flatMap((name): Link[] => {
    const original = first?.find(({ key }) => key === name.key);
    if (!original || !keys.includes(name.key)) return [];
    const from: Site = { ...unit.source.map.toFile(name), name: name.name, container: '', category: 'parameter' };
    return [{ kind: 'repeats', from, to: startOf(unit.source.map.toFile(original)), isToLibrary: false }];
  });
}
