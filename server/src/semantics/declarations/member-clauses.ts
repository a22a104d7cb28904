// The clauses by which one member names others: a property's specifiers, and method resolutions.
import type { Expression, MethodResolution } from '../../syntax/tree';
import { convert } from '../expressions/convert';
import { evaluate, evaluateValue } from '../expressions/evaluate';
import { ownerOf, type PropertySymbol } from '../model/symbols';
import type { Type } from '../model/types';
import { findMembers } from '../names/members';
import type { Scope } from '../names/scope';
import { isEquivalent } from '../types/identity';
import { hasUnknownAncestor } from '../types/inheritance';
import { republishedProperty, signatureOfFound, signatureOfSymbol } from './signatures';
import { resolveTypeName } from './type-names';
import { resolveType } from './type-resolver';

export function resolvePropertySpecifiers(symbol: PropertySymbol): void {
  const { scope, declaration } = symbol;
  const { result } = signatureOfSymbol(symbol);
  const parent = ownerOf(symbol)?.parent();
  if (!declaration.type && parent && !republishedProperty(symbol)) {
    const { gap } = findMembers(scope, parent, declaration.name.key, () => false, false);
    if (gap === 'none') scope.report({ kind: 'missingMember', node: declaration.name, scope, owner: parent });
  }
  for (const { word, arguments: values } of declaration.directives) {
    for (const value of values) {
      if (word === 'read' || word === 'write' || word === 'stored') resolveAccessor(symbol, word, value);
      else if (word === 'implements') resolveTypeName(scope, value, false);
      else if (word === 'default' && result.kind === 'set') convert(scope, value, result, 'initializer');
      else if (word === 'enumerator' && value.kind === 'identifier') scope.facts.selfEvident.add(value);
      else evaluateValue(scope, value);
    }
  }
}

/** Among overloads, the accessor is the one whose last parameters are those of the property. */
function resolveAccessor(property: PropertySymbol, word: string, node: Expression): void {
  const { scope } = property;
  const { group } = evaluate(scope, node);
  if (!group) return;
  const { parameters, result } = signatureOfSymbol(property);
  const wanted = [...parameters.map((each) => each.type), ...(word === 'write' ? [result] : [])];
  const extra = property.declaration.directives.some((each) => each.word === 'index') ? 1 : 0;
  const fitting = group.candidates.find((found) => {
    const given = signatureOfFound(found).parameters;
    const isSame = (type: Type, index: number): boolean => isEquivalent(scope.traits, type, given[index]?.type ?? type);
    return given.length === wanted.length + extra && (extra > 0 || wanted.every(isSame));
  });
  const chosen = fitting ?? group.candidates[0];
  if (chosen) scope.facts.references.set(group.name, chosen.symbol);
}

export function resolveMethodResolution(scope: Scope, node: MethodResolution): void {
  const pairs = [
    [node.method, resolveType(scope, node.interfaceType)],
    [node.implementer, scope.structure],
  ] as const;
  for (const [name, owner] of pairs) {
    if (!owner) continue;
    const { found, gap } = findMembers(scope, owner, name.key);
    if (found[0]) scope.facts.references.set(name, found[0].symbol);
    else if (gap === 'none' && !hasUnknownAncestor(owner))
      scope.report({ kind: 'missingMember', node: name, scope, owner });
  }
}
