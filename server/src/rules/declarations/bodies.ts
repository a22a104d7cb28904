// Which routines need a body, and which declarations give one.
import { definitionOf } from '../../semantics/declarations/definitions';
import type { Definition } from '../../semantics/model/definition';
import { hasDirective, type RoutineSymbol } from '../../semantics/model/symbols';
import type { Scope } from '../../semantics/names/scope';
import type { Declaration } from '../../syntax/tree';
import type { RuleContext } from '../rule';

const bodilessWords = ['abstract', 'external', 'weakexternal', 'internproc', 'syscall', 'asmname'];

/** Whether the routine is announced here, and its body has to follow. */
export function awaitsBody({ heading, declaration }: RoutineSymbol): boolean {
  return !declaration.hasBody && !bodilessWords.some((word) => hasDirective(heading, word));
}

/** The bodies among the declarations of a scope, with the `external` headings that stand for one. */
export function definitionsIn(scope: Scope, declarations: readonly Declaration[]): Definition[] {
  return declarations.flatMap((node) =>
    node.kind === 'routineDeclaration' && (node.hasBody || hasDirective(node.heading, 'external'))
      ? definitionOf(scope, node)
      : [],
  );
}

/** The node hooks that call `check` for each list of declarations that can hold bodies. */
export function onDefinitions(
  check: (definitions: readonly Definition[], scope: Scope, context: RuleContext) => void,
): Record<'section' | 'body', (node: { readonly declarations: readonly Declaration[] }, context: RuleContext) => void> {
  const visit = ({ declarations }: { readonly declarations: readonly Declaration[] }, context: RuleContext): void => {
    if (declarations.length === 0 && context.region.root.kind === 'body') return;
    const { scope } = context;
    if (scope.kind !== 'interface') check(definitionsIn(scope, declarations), scope, context);
  };
  return { section: visit, body: visit };
}
