// The type that an undeclared variable should have, judged by its use.
import { signatureOfSymbol } from '../../semantics/declarations/signatures';
import { typeOfSymbol } from '../../semantics/declarations/symbol-types';
import { elementTypeOfBrackets, inferredTypeOf } from '../../semantics/expressions/inference';
import { isIntrinsic, type DeclaredSymbol } from '../../semantics/model/symbols';
import type { Type } from '../../semantics/model/types';
import { lookUp } from '../../semantics/names/lookup';
import type { Place } from '../../semantics/regions';
import { elementTypeOfCollection } from '../../semantics/statements/enumeration';
import type { Expression, Identifier, Node, TypeNode } from '../../syntax/tree';
import { typeSource } from './type-source';

export interface InferredType {
  readonly type: Type;
  readonly source: string;
}

/** Free Pascal computes in 64 bits, and measures lengths in them, where a programmer thinks of an Integer. */
function isPlainInteger(place: Place, node: Expression): boolean {
  if (node.kind === 'binary') return isPlainInteger(place, node.left) && isPlainInteger(place, node.right);
  if (node.kind === 'unary' || node.kind === 'parenthesized')
    return isPlainInteger(place, node.kind === 'unary' ? node.operand : node.inner);
  const type = place.facts.operands.get(node)?.type;
  const callee = node.kind === 'call' && node.callee.kind === 'identifier' ? node.callee.key : '';
  return (
    type?.kind === 'integer' &&
    (type.high <= place.scope.primitives.int32.high || ['length', 'high', 'low', 'pos', 'sizeof'].includes(callee))
  );
}

function typeOfValue(place: Place, node: Expression): Type | undefined {
  const { facts, scope, unit } = place;
  const operand = facts.operands.get(node);
  if (!operand) return undefined;
  const { primitives } = scope;
  const switches = unit.source.switchesAt(node.start);
  if (operand.type.kind === 'brackets' && operand.type.elements.length > 0) {
    const element = elementTypeOfBrackets(scope, operand.type.elements);
    const isSet = element.kind === 'enum' || element.kind === 'char' || !scope.traits.hasDynamicArrayLiterals;
    return isSet ? { kind: 'set', element, switches } : { kind: 'array', form: 'dynamic', element: () => element };
  }
  const type = inferredTypeOf(scope, operand);
  const isComputed = !operand.symbol || isIntrinsic(operand.symbol);
  if (type.kind === 'integer' && isComputed && isPlainInteger(place, node) && (node.kind !== 'call' || type.size === 8))
    return primitives.int32;
  if (type.kind === 'float' && type.form === 'extended' && isComputed) return primitives.double;
  return type.kind === 'string' && operand.isConstant ? primitives.string(switches) : type;
}

function writtenTypeOf(symbol: DeclaredSymbol): { node: TypeNode | undefined; type: Type } | undefined {
  if (symbol.kind === 'routine') return { node: symbol.heading.resultType, type: signatureOfSymbol(symbol).result };
  return symbol.kind === 'property' || symbol.kind === 'variable'
    ? { node: symbol.declaration?.type, type: typeOfSymbol(symbol) }
    : undefined;
}

/** An alias such as TFileName has no name of its own once resolved, so it is taken from the declaration. */
function aliasOf({ scope, offset }: Place, symbol: DeclaredSymbol | undefined, type: Type): string | undefined {
  const written = symbol && !isIntrinsic(symbol) ? writtenTypeOf(symbol) : undefined;
  if (written?.node?.kind !== 'identifier' || written.type !== type) return undefined;
  const [found] = lookUp(scope, written.node.key, offset, { wantsType: true }).found;
  return found?.symbol.kind === 'type' && typeOfSymbol(found.symbol) === type ? written.node.name : undefined;
}

function typeFromUse(
  place: Place,
  name: Identifier,
  parent: Node,
): { type: Type | undefined; symbol?: DeclaredSymbol | undefined } {
  const { facts, scope } = place;
  if (parent.kind === 'assignment' && parent.target === name && parent.value.kind !== 'assignment')
    return { type: typeOfValue(place, parent.value), symbol: facts.operands.get(parent.value)?.symbol };
  if (parent.kind === 'for' && parent.counter === name) {
    const type = typeOfValue(place, parent.from);
    return { type: type?.kind === 'integer' && type.size <= 4 ? scope.primitives.int32 : type };
  }
  if (parent.kind === 'forIn' && parent.counter === name) {
    const collection = facts.operands.get(parent.collection);
    return { type: collection && elementTypeOfCollection(scope, collection) };
  }
  const parameter = facts.conversions.find(({ node }) => node === name)?.parameter;
  return parameter?.mode === 'var' || parameter?.mode === 'out' ? parameter : { type: undefined };
}

/** For the target of an assignment, the counter of a loop, or a `var` or `out` argument. */
export function inferTypeOf(place: Place, name: Identifier, parent: Node): InferredType | undefined {
  const { type, symbol } = typeFromUse(place, name, parent);
  if (!type || ['unknown', 'untyped', 'void', 'nil'].includes(type.kind)) return undefined;
  return { type, source: aliasOf(place, symbol, type) ?? typeSource(place.scope, type) };
}
