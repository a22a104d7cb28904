import { ordinalValueOf } from '../../semantics/model/operand';
import type { Type } from '../../semantics/model/types';
import { withoutParentheses } from '../../semantics/ranges/shapes';
import { layoutOfStructure, sizeOf } from '../../semantics/types/layout';
import { isDynamicArray, isLongString, isOrdinal, isRecordLike } from '../../semantics/types/predicates';
import type { Call, Expression, Node } from '../../syntax/tree';
import type { Rule, RuleContext } from '../rule';
import { intrinsicKeyOf } from '../shared/expressions';
import { countOf, quoteType, relatedSymbol } from '../shared/wording';

/** A stretch of bytes, counted from the start of something larger. */
interface Extent {
  readonly offset: number;
  readonly type: Type;
}

/** Where a field or a constant element lies in its record or static array. */
function partOf(node: Node, whole: Type, context: RuleContext): Extent | undefined {
  const { program } = context.unit;
  if (node.kind === 'member' && isRecordLike(whole)) {
    const { symbol } = context.operandOf(node);
    return layoutOfStructure(program, whole)?.fields.find((field) => field.symbol === symbol);
  }
  if (node.kind !== 'index' || whole.kind !== 'array' || !whole.index || !isOrdinal(whole.index)) return undefined;
  const [index, other] = node.indices;
  const position = index && !other ? ordinalValueOf(context.operandOf(index)) : undefined;
  const size = sizeOf(program, whole.element());
  if (position === undefined || size === undefined) return undefined;
  return { offset: Number(position - whole.index.low) * size, type: whole.element() };
}

/** The bytes from the start of a variable that belong to it, or to the record or array that it is a part of. */
function roomAt(node: Expression, context: RuleContext): number | undefined {
  const { program } = context.unit;
  const { mode, type, symbol, receiver } = context.operandOf(node);
  if (mode !== 'variable') return undefined;
  if (node.kind === 'index' || (node.kind === 'member' && receiver && isRecordLike(receiver.type))) {
    const part = partOf(node, context.typeOf(node.target), context);
    const room = part && roomAt(node.target, context);
    return part && room !== undefined ? room - part.offset : undefined;
  }
  // Behind a pointer, a `with` or another overlay there may be more than the type shows.
  if (symbol?.kind !== 'variable' || (receiver && isRecordLike(receiver.type))) return undefined;
  const isOverlay = symbol.declaration?.kind === 'variableDeclaration' && symbol.declaration.absolute !== undefined;
  return isOverlay ? undefined : sizeOf(program, type);
}

function describeLayoutClash(view: Type, base: Type): string | undefined {
  if (base.kind === 'string' && isDynamicArray(view))
    return 'a string, whose length and reference count are not laid out as those of a dynamic array';
  if (base.kind === 'array' && base.form === 'static' && (isDynamicArray(view) || isLongString(view))) {
    const element = base.element();
    if (element.kind !== view.kind) return 'a static array, whose first elements would be taken for a pointer';
  }
  return undefined;
}

function reportClash(at: Node, base: Expression, view: Type, context: RuleContext): boolean {
  const { type, symbol } = context.operandOf(base);
  const clash = describeLayoutClash(view, type);
  if (clash === undefined) return false;
  const message = `This puts ${quoteType(view)} over \`${context.textOf(base)}\`, ${clash}. Copy the data, or use a pointer to its first element.`;
  context.report({ at, message, related: relatedSymbol(symbol) });
  return true;
}

function reportOverrun(at: Node, base: Expression, { offset, type }: Extent, context: RuleContext): void {
  const room = roomAt(base, context);
  const size = sizeOf(context.unit.program, type);
  if (room === undefined || size === undefined || room <= 0 || offset + size <= room) return;
  context.report({
    at,
    message: `This reaches ${countOf(offset + size, 'byte')} from the start of \`${context.textOf(base)}\`, which has only ${countOf(room, 'byte')}: the rest is other data. Use a type of the same size.`,
    related: relatedSymbol(context.operandOf(base).symbol),
  });
}

/** An array of this many bytes is declared to be indexed freely, as `TByteArray` is, and not to be filled. */
const windowSize = 32_768;

/** Whether the type is written for data of any length: an array with no real bounds, or a header with what may follow it. */
function isOpenEnded(view: Type, base: Type, { unit: { program } }: RuleContext): boolean {
  if (view.kind === 'array') {
    const spansWholeType =
      view.index !== undefined && isOrdinal(view.index) && view.index.kind !== 'enum' && !view.index.written;
    return spansWholeType || (sizeOf(program, view) ?? 0) >= windowSize;
  }
  return isRecordLike(view) && isRecordLike(base) && layoutOfStructure(program, view)?.fields[0]?.type === base;
}

/** `X` in `@X` or `Addr(X)`. */
function addressedBy(written: Expression, context: RuleContext): Expression | undefined {
  const node = withoutParentheses(written);
  if (node.kind === 'unary' && node.operator === '@') return withoutParentheses(node.operand);
  const isAddr = node.kind === 'call' && intrinsicKeyOf(node, context.facts) === 'addr';
  return isAddr ? node.arguments[0] : undefined;
}

/** The part of a pointer's target that the code around the cast uses. Undefined where it uses none, or any. */
function usedPart(cast: Call, target: Type, context: RuleContext): { at: Node; part: Extent } | undefined {
  let at: Node = cast;
  let part: Extent | undefined;
  for (const parent of context.ancestors.toReversed()) {
    if (parent.kind === 'with' || (parent.kind === 'unary' && parent.operator === '@')) return undefined;
    if (parent.kind === 'dereference' && !part) {
      part = { offset: 0, type: target };
    } else if ((parent.kind === 'member' || parent.kind === 'index') && parent.target === at) {
      const whole = part ?? { offset: 0, type: target };
      if (part && !isRecordLike(whole.type) && !(whole.type.kind === 'array' && whole.type.index)) break;
      const inner = partOf(parent, whole.type, context);
      if (!inner) return undefined;
      part = { offset: whole.offset + inner.offset, type: inner.type };
    } else if (parent.kind !== 'parenthesized') {
      // An untyped parameter takes only the address, and so do the intrinsics that measure.
      if (parent.kind === 'call' && takesAddressOnly(parent, at, context)) return undefined;
      break;
    }
    at = parent;
  }
  return part && { at, part };
}

function takesAddressOnly(call: Call, argument: Node, { facts }: RuleContext): boolean {
  const key = intrinsicKeyOf(call, facts);
  if (key !== undefined) return ['sizeof', 'high', 'low', 'length', 'fillchar', 'addr'].includes(key);
  const position = call.arguments.findIndex((each) => each === argument);
  return facts.calls.get(call)?.signature.parameters[position]?.type.kind === 'untyped';
}

function checkCast(node: Call, context: RuleContext): void {
  const [argument] = node.arguments;
  const base = argument && addressedBy(argument, context);
  const { mode, type } = context.operandOf(node.callee);
  if (!base || mode !== 'type') return;
  if (isDynamicArray(type)) {
    const whole = base.kind === 'index' ? base.target : base;
    const wholeType = context.typeOf(whole);
    if (base === whole || !isDynamicArray(wholeType)) reportClash(node, whole, type, context);
  } else if (type.kind === 'pointer') {
    if (isDynamicArray(type.target()) && reportClash(node, base, type.target(), context)) return;
    const use = usedPart(node, type.target(), context);
    if (use) reportOverrun(use.at, base, use.part, context);
  }
}

export const unsafeOverlay: Rule = {
  id: 'unsafe-overlay',
  severity: 'warning',
  summary: '`absolute`, or a cast of `@X`, that reaches past `X` or misreads its layout.',
  explanation: `Neither \`absolute\` nor a pointer cast checks sizes. Reading an \`Integer\` from a one-byte set takes three bytes
of whatever lies next, and writing it destroys them.

A dynamic array is a pointer to elements that have a length and a reference count before them. A static array has no such
header and a string has a different one, so a dynamic array laid over either crashes or corrupts memory.

The rule keeps quiet where the bytes still belong to the enclosing record or array, and where the size behind a pointer or
an untyped parameter is not known. It also spares \`absolute\` for a type that is meant to be open-ended, such as
\`TByteArray\`, or a record that begins with the variable's own type.`,
  example: {
    bad: `program Styles;
var
  Style: set of (Bold, Italic);
begin
  Style := [Bold];
  WriteLn(PInteger(@Style)^);
end.`,
    good: `program Styles;
var
  Style: set of (Bold, Italic);
begin
  Style := [Bold];
  WriteLn(PByte(@Style)^);
end.`,
  },
  nodes: {
    call: checkCast,
    variableDeclaration({ absolute, type: typeNode }, context) {
      const type = absolute && typeNode && context.facts.types.get(typeNode);
      if (!type || reportClash(absolute, absolute, type, context)) return;
      if (!isOpenEnded(type, context.typeOf(absolute), context))
        reportOverrun(absolute, absolute, { offset: 0, type }, context);
    },
  },
};
