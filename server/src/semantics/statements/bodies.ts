// Resolves a body: its local declarations, its nested routines and its statements, in one pass.
import type { AnonymousRoutine, Body } from '../../syntax/tree';
import { bindDeclarations } from '../declarations/binder';
import { defineAnonymous, definitionOf } from '../declarations/definitions';
import { resolveDeclarations, resolveHeading } from '../declarations/resolve-all';
import { valueOperand, type Operand } from '../model/operand';
import type { Scope } from '../names/scope';
import { resolveStatement } from './statements';

/** `scope` is new and empty, and takes the body's local names. */
export function resolveBody(scope: Scope, body: Body): Scope {
  scope.isOpen = body.isDamaged;
  scope.facts.scopes.set(body, scope);
  bindDeclarations(scope, body.declarations);
  resolveDeclarations(scope, body.declarations);
  for (const node of body.declarations) {
    if (node.kind === 'routineDeclaration' && node.body)
      resolveBody(definitionOf(scope, node).scope.child('locals'), node.body);
  }
  resolveStatement(scope, body.block);
  return scope;
}

export function resolveAnonymousRoutine(scope: Scope, node: AnonymousRoutine): Operand {
  const { heading, signature, scope: inner } = defineAnonymous(scope, node);
  resolveHeading(scope, heading);
  resolveBody(inner.child('locals'), node.body);
  return valueOperand({ kind: 'procedural', form: 'anonymous', heading, signature: () => signature });
}
