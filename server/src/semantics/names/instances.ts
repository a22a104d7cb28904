// Which members belong to an instance, and which to the type itself.
import type { Operand } from '../model/operand';
import { hasDirective, type DeclaredSymbol } from '../model/symbols';

/** A constructor needs none, since it can be called on the type. */
export function needsInstance(member: DeclaredSymbol): boolean {
  if (member.kind === 'variable') return member.role === 'field';
  if (member.kind === 'property') return !member.declaration.isClass;
  if (member.kind !== 'routine') return false;
  const { heading } = member;
  return (
    !heading.isClass &&
    heading.form !== 'constructor' &&
    heading.form !== 'operator' &&
    !hasDirective(heading, 'static')
  );
}

/** Whether members are reached through a type or a class reference, with no instance. */
export function isTypeItself({ mode, type }: Operand): boolean {
  return mode === 'type' || type.kind === 'classReference';
}
