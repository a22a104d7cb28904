// What an open bracket before the cursor calls or indexes.
import { signatureOfFound } from '../../semantics/declarations/signatures';
import { evaluate } from '../../semantics/expressions/evaluate';
import { throughPointer } from '../../semantics/expressions/member-access';
import { isVariadic, type Candidate } from '../../semantics/expressions/overloads';
import { rankUnsettled, settleCall } from '../../semantics/expressions/settle';
import type { Found, Operand } from '../../semantics/model/operand';
import { isIntrinsic, type DeclaredSymbol } from '../../semantics/model/symbols';
import type { Signature, Type } from '../../semantics/model/types';
import { findDefaultProperties, findMembers } from '../../semantics/names/members';
import { pairUp, substituteSignature } from '../../semantics/types/generics';
import { haveSameParameters, isSameType } from '../../semantics/types/identity';
import { levels } from '../../semantics/types/rank';
import type { OpenBracket } from './brackets';
import { designatorEndingAt, parseTokens, scratchScope } from './designator';
import { keyAt, type Site } from './site';

export interface Overload {
  /** The routine or array property, or the variable that holds a procedural value. */
  readonly symbol: DeclaredSymbol | undefined;
  readonly signature: Signature;
  /** It takes any number of further arguments. */
  readonly isOpenEnded: boolean;
}

export interface OpenCall {
  readonly callee: Operand;
  /** Empty for a cast and for an index into an array. */
  readonly overloads: readonly Overload[];
}

const openEndedIntrinsics = new Set('write writeln read readln writestr readstr concat setlength'.split(' '));

/** An override repeats the parameters of the method that it hides. */
function withoutHidden(candidates: readonly Candidate[]): Candidate[] {
  const hides = (near: Candidate, far: Candidate): boolean =>
    near.found.depth < far.found.depth && haveSameParameters(near.signature, far.signature, isSameType);
  return candidates.filter((far) => !candidates.some((near) => hides(near, far)));
}

function overloadsOf(all: readonly Found[], typeArguments: readonly Type[] = []): Overload[] {
  const candidates = all.map((found) => {
    const { symbol } = found;
    const own =
      symbol.kind === 'routine' && typeArguments.length > 0 ? pairUp(symbol.typeParameters, typeArguments) : undefined;
    return { found, signature: substituteSignature(signatureOfFound(found), own) };
  });
  return withoutHidden(candidates).map(({ found, signature }) => ({
    symbol: found.symbol,
    signature,
    isOpenEnded:
      isVariadic(found) || (isIntrinsic(found.symbol) && openEndedIntrinsics.has(found.symbol.identifier.key)),
  }));
}

export function openCallAt(site: Site, { index, key }: OpenBracket): OpenCall | undefined {
  const node = designatorEndingAt(site, index + 1);
  if (!node) return undefined;
  const scope = scratchScope(site);
  const named = evaluate(scope, node, key === '(' ? 'callee' : 'value');
  const { group, type, symbol } = named;
  if (group && (key === '(' || symbol?.kind === 'property'))
    return { callee: named, overloads: overloadsOf(group.candidates, group.typeArguments) };
  if (key === '[') {
    const callee = throughPointer(scope, settleCall(scope, node, named));
    const owner = callee.type.kind === 'classReference' ? callee.type.target() : callee.type;
    return { callee, overloads: overloadsOf(findDefaultProperties(scope, owner).found) };
  }
  if (named.mode !== 'type' && type.kind === 'procedural')
    return { callee: named, overloads: [{ symbol, signature: type.signature(), isOpenEnded: false }] };
  return { callee: named, overloads: [] };
}

/** `[Table('x')]` calls a constructor of TableAttribute. */
export function attributeCallAt(site: Site, { index }: OpenBracket): Overload[] {
  const name = designatorEndingAt(site, index + 1);
  if (name?.kind !== 'identifier' || !['[', ','].includes(keyAt(site, index + 2))) return [];
  const scope = scratchScope(site);
  const long = { ...name, name: `${name.name}Attribute`, key: `${name.key}attribute` };
  const named = [long, name].map((each) => evaluate(scope, each)).find(({ mode }) => mode === 'type');
  return named ? overloadsOf(findMembers(scope, named.type, 'create').found) : [];
}

/** The arguments that a comma has already closed. */
export function finishedArguments(site: Site, { index, commas }: OpenBracket): (Operand | undefined)[] {
  const borders = [index, ...commas.toReversed()];
  return borders.slice(1).map((comma, position) => {
    const node = parseTokens(site, (borders[position] ?? 0) - 1, comma + 1);
    return node && node.kind !== 'anonymousRoutine' ? evaluate(scratchScope(site), node) : undefined;
  });
}

/** How badly an overload suits a call with these arguments and one more to come. Infinity where it cannot. */
export function misfitOf(site: Site, overload: Overload, given: readonly (Operand | undefined)[]): number {
  const { signature, isOpenEnded, symbol } = overload;
  if (given.length > 0 && given.length >= signature.parameters.length && !isOpenEnded) return Infinity;
  if (symbol && isIntrinsic(symbol)) return levels.exact;
  return given.reduce<number>((sum, operand, position) => {
    const wanted = signature.parameters[position]?.type;
    if (!operand || !wanted || wanted.kind === 'typeParameter') return sum;
    return sum + (rankUnsettled(site.scope, operand, wanted)?.level ?? Infinity);
  }, 0);
}
