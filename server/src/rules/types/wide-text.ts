import type { Type } from '../../semantics/model/types';

export function isWideText(type: Type): boolean {
  if (type.kind === 'pointer') return type.target().kind === 'char' && isWideText(type.target());
  if (type.kind === 'array') return type.element().kind === 'char' && isWideText(type.element());
  return type.kind === 'string' ? ['wide', 'unicode'].includes(type.form) : type.kind === 'char' && type.size > 1;
}
