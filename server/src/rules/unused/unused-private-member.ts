import { hasDirective, ownerOf, type DeclaredSymbol } from '../../semantics/model/symbols';
import type { StructureType } from '../../semantics/model/types';
import type { Scope } from '../../semantics/names/scope';
import type { Region } from '../../semantics/regions';
import { lineageOf } from '../../semantics/types/inheritance';
import type { Unit } from '../../semantics/unit';
import { removalOf } from '../fixes/removal';
import type { Rule } from '../rule';
import { isNamedInactively } from '../shared/inactive-names';
import { isMarkedAsKnown } from '../shared/lazarus-marks';
import { isReadInFull, unusedAmong } from './usage';

/** These methods are called without being named. */
const dispatchWords = ['virtual', 'dynamic', 'override', 'abstract', 'message'];
const protocolKeys = new Set(['getenumerator', 'movenext', 'current']);

function mayImplementInterface(owner: StructureType, key: string): boolean {
  return owner
    .interfaces()
    .flatMap(lineageOf)
    .some((each) => each.kind !== 'structure' || each.isPartial || each.scope.entries.has(key));
}

/** `heirs` are the unit's classes, any of which may let an inherited method stand for one of an interface. */
function isCandidate(symbol: DeclaredSymbol, heirs: readonly StructureType[]): boolean {
  const owner = ownerOf(symbol);
  const { key } = symbol.identifier;
  if (!owner || protocolKeys.has(key)) return false;
  const { declaration } = symbol;
  if (!declaration || ('attributes' in declaration && declaration.attributes.length > 0)) return false;
  switch (symbol.kind) {
    case 'variable':
      // A record's field may be there for its place in the layout, and extended RTTI may fill one of a marked class.
      return (owner.form === 'class' || symbol.role !== 'field') && !hasAttributes(owner);
    case 'property':
      return (
        !!symbol.declaration.type && !hasDirective(symbol.declaration, 'implements') && !symbol.declaration.isDefault
      );
    case 'routine': {
      const { heading } = symbol;
      if ((heading.form !== 'procedure' && heading.form !== 'function') || heading.attributes.length > 0) return false;
      if (dispatchWords.some((word) => hasDirective(heading, word)) || owner.scope.entries.get(key)?.length !== 1)
        return false;
      const isHeir = (heir: StructureType): boolean =>
        lineageOf(heir).some((each) => each.kind === 'structure' && each.scope === owner.scope);
      return !heirs.some((heir) => mayImplementInterface(heir, key) && isHeir(heir));
    }
    default:
      return symbol.kind === 'constant';
  }
}

function hasAttributes({ symbol }: StructureType): boolean {
  return symbol?.declaration.kind === 'typeDeclaration' && symbol.declaration.attributes.length > 0;
}

const candidatesByScope = new WeakMap<Scope, readonly DeclaredSymbol[]>();

function candidatesOf(unit: Unit, regions: readonly Region[]): readonly DeclaredSymbol[] {
  const { scope } = unit.implementation;
  let candidates = candidatesByScope.get(scope);
  if (!candidates) {
    const declared = new Set(
      regions.flatMap(({ root, facts }) => (root.kind === 'section' ? [...facts.declarations.values()] : [])),
    );
    const heirs = [...declared].flatMap(({ kind, type }) =>
      kind === 'type' && type?.kind === 'structure' && type.interfaces().length > 0 ? type : [],
    );
    candidates = [...declared].filter((each) => each.visibility?.endsWith('private') && isCandidate(each, heirs));
    candidatesByScope.set(scope, candidates);
  }
  return candidates;
}

export const unusedPrivateMember: Rule = {
  id: 'unused-private-member',
  severity: 'hint',
  summary: 'A private field, method, property or constant that its unit never uses.',
  explanation: `No other unit can reach a private member, so one that its own unit does not name is dead.

The rule is quiet on what is used without being named: virtual and message methods, those that implement an interface,
constructors, members with attributes, and the fields of a record, which may be there for its layout. A member that
inactive code names is used.`,
  example: {
    bad: `program Counters;
type
  TCounter = class
  private
    FTotal: Integer;
    FSpare: Integer;
  public
    property Total: Integer read FTotal;
  end;
begin
end.`,
    good: `program Counters;
type
  TCounter = class
  private
    FTotal: Integer;
  public
    property Total: Integer read FTotal;
  end;
begin
end.`,
  },
  unit(context) {
    const { unit, regions } = context;
    if (!isReadInFull(context) || unit.origin === 'bundled') return;
    for (const symbol of unusedAmong(candidatesOf(unit, regions), regions)) {
      const { identifier, kind } = symbol;
      if (isNamedInactively(unit, identifier.key) || isMarkedAsKnown(unit, identifier)) continue;
      const noun = kind === 'routine' ? 'method' : kind === 'variable' ? 'field' : kind;
      context.report({
        at: identifier,
        isFaded: true,
        message: `The private ${noun} \`${identifier.name}\` is never used. Remove it.`,
        fixes: () => removalOf(unit, symbol),
      });
    }
  },
};
