// What identifies an interface at run time.
import type { Type } from '../model/types';
import { lineageOf } from './inheritance';
import { isInterface } from './predicates';

/** Free Pascal's interface with no IUnknown behind it, which a string identifies. */
export function isCorba(type: Type): boolean {
  const root = lineageOf(type).at(-1);
  return root !== undefined && isInterface(root) && root.scope.switchesAt(root.node).corbaInterfaces;
}

/** A GUID is not inherited. The bundled library leaves most of them out. */
export function lacksGuid(type: Type): boolean {
  if (!isInterface(type) || type.node.modifiers.includes('objc')) return false;
  return !type.node.guid && !type.isPartial && type.scope.unit.origin !== 'bundled';
}
