// Writes `Result` where a function's own name stands for its result.
import type { DeclaredSymbol } from '../../semantics/model/symbols';
import { lookUp } from '../../semantics/names/lookup';
import { placeAt, type Place } from '../../semantics/regions';
import type { Expression } from '../../syntax/tree';
import { rewriteKind, type Generator } from './generated';
import { inFiles } from './layout';

/** The result that the name at the cursor stands for, or that of the function whose heading has the name. */
function resultAt({
  unit,
  path,
  facts,
}: Place): { result: DeclaredSymbol | undefined; facts: Place['facts'] } | undefined {
  const name = path.at(-1);
  if (name?.kind !== 'identifier') return undefined;
  const routine = path.at(-4);
  if (path.at(-2)?.kind !== 'namePart' || routine?.kind !== 'routineDeclaration')
    return { result: facts.operands.get(name)?.symbol, facts };
  if (routine.heading.form !== 'function' || !routine.body) return undefined;
  const inside = placeAt(unit, routine.body.block.start + 1);
  return { result: inside.scope.routine?.result, facts: inside.facts };
}

export const useResult: Generator = (place) => {
  const { unit } = place;
  const { result, facts } = resultAt(place) ?? {};
  if (result?.kind !== 'variable' || result.role !== 'result' || result.identifier.key !== 'result' || !facts)
    return [];
  // In a nested function, a `with` or a mode that lacks it, `Result` means something else.
  const meansIt = ({ start }: Expression): boolean =>
    lookUp(placeAt(unit, start).scope, 'result', start).found[0]?.symbol === result;
  const names = [...facts.operands].flatMap(([node, { symbol }]) =>
    symbol === result && node.kind === 'identifier' && node.key !== 'result' && meansIt(node) ? node : [],
  );
  const edits = inFiles(
    unit,
    names.map(({ start, end }) => ({ start, end, newText: 'Result' })),
  );
  return names[0] && edits ? [{ title: `Use Result instead of ${names[0].name}`, kind: rewriteKind, edits }] : [];
};
