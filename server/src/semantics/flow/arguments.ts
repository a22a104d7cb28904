// What a call does with each of its arguments.
import type { ResolvedCall } from '../model/facts';
import { isIntrinsic, ownerOf } from '../model/symbols';
import type { Type } from '../model/types';
import { writtenArgumentsOf } from '../ranges/effects';
import { isLongString } from '../types/predicates';
import type { Use } from './graph';
import { freesArgument } from './objects';

export type Role = Use | 'write' | 'change';

/** These look at their argument's type alone. */
const inspectors = new Set([
  ...['sizeof', 'bitsizeof', 'typeinfo', 'typeof', 'typehandle', 'default', 'nameof', 'low'],
  ...['gettypekind', 'ismanagedtype', 'hasweakref', 'isconstvalue'],
]);
const addressTakers = new Set(['addr', 'ofs', 'seg']);
const updaters = new Set(['inc', 'dec', 'include', 'exclude', 'reallocmem']);

/** `update` reads the argument and then writes it. Undefined where the argument is not evaluated. */
export function argumentRoleOf(call: ResolvedCall | undefined, index: number, type: Type): Role | 'update' | undefined {
  if (!call || (call.isGuess && !(call.symbol && isIntrinsic(call.symbol)))) return 'change';
  const { symbol, signature } = call;
  if (index === 0 && freesArgument(symbol)) return 'release';
  if (symbol && isIntrinsic(symbol)) {
    const { key } = symbol.identifier;
    if (inspectors.has(key)) return undefined;
    if (key === 'high' || key === 'length')
      return isLongString(type) || (type.kind === 'array' && type.form !== 'static') ? 'value' : undefined;
    if (key === 'assigned') return 'test';
    if (index === 0 && updaters.has(key)) return 'update';
    const argument = call.arguments[index];
    return addressTakers.has(key) || (argument && writtenArgumentsOf(call).includes(argument)) ? 'change' : 'value';
  }
  const parameter = signature.parameters[index];
  if (!parameter) return 'value';
  // An untyped `const` parameter is an address, which some routines write through.
  if (parameter.mode === 'var' || parameter.mode === 'out' || parameter.type.kind === 'untyped') return 'change';
  return symbol && !ownerOf(symbol) && parameter.type.kind === 'structure' ? 'argument' : 'value';
}
