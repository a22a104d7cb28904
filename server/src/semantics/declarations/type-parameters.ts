import type { Node, TypeParameterNode } from '../../syntax/tree';
import { lazy } from '../model/lazy';
import type { TypeSymbol } from '../model/symbols';
import type { Type, TypeParameterType } from '../model/types';
import type { Scope } from '../names/scope';
import { resolveType } from './type-resolver';

interface Declared {
  readonly innerScope: Scope;
  readonly typeParameters: readonly TypeParameterType[];
}

const none: readonly TypeParameterType[] = [];

/** Opens the scope of a generic's parameters. With none, the scope stays as it is. */
export function declareTypeParameters(scope: Scope, owner: Node, nodes: readonly TypeParameterNode[]): Declared {
  if (nodes.length === 0) return { innerScope: scope, typeParameters: none };
  const innerScope = scope.child('typeParameters');
  scope.facts.scopes.set(owner, innerScope);
  const typeParameters = nodes.map((node) => {
    const constraints = lazy((): Type[] => node.constraints.map((each) => resolveType(innerScope, each)), []);
    const type: TypeParameterType = {
      kind: 'typeParameter',
      name: node.name.name,
      keywords: node.keywords,
      constraints,
    };
    type.symbol = innerScope.declare<TypeSymbol>({
      kind: 'type',
      identifier: node.name,
      scope: innerScope,
      visibility: undefined,
      type,
      declaration: node,
      forward: undefined,
      typeParameters: none,
      innerScope,
      sectionStart: node,
    });
    return type;
  });
  innerScope.typeParameters = [...scope.typeParameters, ...typeParameters];
  return { innerScope, typeParameters };
}

/** Opens a scope in which a body's heading names the parameters of its declaration, perhaps by other names. */
export function restateTypeParameters(
  scope: Scope,
  nodes: readonly TypeParameterNode[],
  parameters: readonly TypeParameterType[],
): Scope {
  if (parameters.length === 0) return scope;
  const innerScope = scope.child('typeParameters');
  parameters.forEach(({ symbol }, index) => {
    const name = nodes[index]?.name;
    if (symbol) innerScope.add(symbol, name?.key);
    if (symbol && name) scope.facts.references.set(name, symbol);
  });
  innerScope.typeParameters = [...scope.typeParameters, ...parameters];
  return innerScope;
}
