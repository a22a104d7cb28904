import { routineKeyOf } from '../../semantics/declarations/signatures';
import type { Definition } from '../../semantics/model/definition';
import { ownerOf, type RoutineSymbol } from '../../semantics/model/symbols';
import type { Scope } from '../../semantics/names/scope';
import { isInterface } from '../../semantics/types/predicates';
import type { Rule, RuleContext } from '../rule';
import { awaitsBody, onDefinitions } from './bodies';
import { isForeign } from './surroundings';

/** The routines that a scope and the types in it announce. */
function announcedIn(scope: Scope): RoutineSymbol[] {
  const found: RoutineSymbol[] = [];
  for (const symbols of scope.entries.values()) {
    for (const symbol of symbols) {
      if (symbol.kind === 'routine' && awaitsBody(symbol)) found.push(symbol);
      const node = symbol.kind === 'type' && symbol.declaration.kind === 'typeDeclaration' && symbol.declaration.type;
      const type = node && node.kind === 'structureType' ? scope.facts.types.get(node) : undefined;
      if (type?.kind === 'structure' && !isInterface(type) && !isForeign(type) && scope.kind !== 'locals')
        found.push(...announcedIn(type.scope));
    }
  }
  return found;
}

/** Whether one of the bodies was meant for the method, so that the fault is in its heading. */
function hasStrayBody(symbol: RoutineSymbol, strays: readonly Definition[]): boolean {
  return strays.some(({ heading, owner }) => {
    if (heading.nameParts.at(-1)?.name.key !== symbol.identifier.key) return false;
    return owner ? owner.scope === symbol.scope : heading.nameParts.length > 1 && ownerOf(symbol) !== undefined;
  });
}

function check(definitions: readonly Definition[], scope: Scope, context: RuleContext): void {
  const { unit } = context;
  const outer = scope.kind === 'implementation' ? scope.parent : undefined;
  if (unit.origin === 'bundled' || unit.module.form === 'fragment' || outer?.isOpen) return;
  const defined = new Set<RoutineSymbol | undefined>();
  // A body that comes second for one declaration may belong to an overload that we cannot tell from it.
  const strays = definitions.filter(({ symbol }) => defined.size === defined.add(symbol).size || !symbol);
  for (const symbol of [...(outer ? announcedIn(outer) : []), ...announcedIn(scope)]) {
    const { heading, identifier } = symbol;
    if (defined.has(symbol) || hasStrayBody(symbol, strays)) continue;
    const owner = ownerOf(symbol);
    const key = routineKeyOf(heading);
    const other = owner
      ? undefined
      : definitions.find((each) => each.symbol?.heading === each.heading && routineKeyOf(each.heading) === key);
    const name = owner?.name ? `${owner.name}.${identifier.name}` : identifier.name;
    context.report({
      at: identifier,
      message: `\`${name}\` is declared but has no body${other ? ' with these parameters and this result' : ''}.`,
      related: other ? [{ unit, at: other.heading, message: 'This body has the same name.' }] : [],
    });
  }
}

export const missingBody: Rule = {
  id: 'missing-body',
  severity: 'error',
  summary: 'A method, or a routine in the interface or marked `forward`, that has no body.',
  explanation: `Each needs a body further down in the same unit, unless it is \`abstract\` or \`external\`. A method's body names its
type: \`procedure TShape.Draw\`.`,
  example: {
    bad: `unit Shapes;
interface
procedure Draw;
implementation
end.`,
    good: `unit Shapes;
interface
procedure Draw;
implementation
procedure Draw;
begin
  Writeln('o');
end;
end.`,
  },
  nodes: onDefinitions(check),
};
