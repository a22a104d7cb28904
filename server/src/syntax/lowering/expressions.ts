import type * as tree from '../tree';
import { none, type Builder, type Children, type Surroundings } from './children';
import { regroupSign, regroupTypeTest } from './regrouping';

const operatorSynonyms: Record<string, tree.BinaryOperator> = { '<<': 'shl', '>>': 'shr', '&': 'and', '|': 'or' };

function binary(children: Children, { text }: Surroundings): tree.Expression {
  const { start, end } = children;
  const left = children.expression();
  // The parser gets MacPas's `&` and `|` as `*` and `+`.
  const symbol = text[children.nextStart];
  const token = children.token();
  const written = (symbol === '&' && token === '*') || (symbol === '|' && token === '+') ? symbol : token;
  let operator = operatorSynonyms[written] ?? (written as tree.BinaryOperator);
  if (children.skip('not')) operator = 'is not';
  else if (children.skip('in')) operator = 'not in';
  const node: tree.Binary = { kind: 'binary', start, end, operator, left, right: children.expression() };
  return operator === 'is' || operator === 'is not' ? regroupTypeTest(node) : node;
}

function unary(children: Children, surroundings: Surroundings): tree.Expression {
  const { start, end } = children;
  const operator = children.token() as tree.UnaryOperator;
  const node: tree.Unary = { kind: 'unary', start, end, operator, operand: children.expression() };
  const isTight = node.operand.kind === 'binary' && !surroundings.switchesAt(start).modeSwitches.has('isounaryminus');
  return isTight ? regroupSign(node) : node;
}

export function member(children: Children): tree.Member {
  const { start, end } = children;
  return { kind: 'member', start, end, target: children.expression(), name: children.name() };
}

export function specialization(children: Children, { text }: Surroundings): tree.Specialization {
  const { start, end } = children;
  const isPrefixed = children.skip('specialize');
  const target = children.expression();
  // In `A.specialize B<T>` and `inherited specialize B<T>` the word stands before the last name.
  const before = target.kind === 'member' ? target.target.end : target.start;
  const name = target.kind === 'member' || target.kind === 'inherited' ? target.name : undefined;
  const hasKeyword = isPrefixed || (name !== undefined && /specialize/i.test(text.slice(before, name.start)));
  return { kind: 'specialization', start, end, target, typeArguments: children.part('type_arguments'), hasKeyword };
}

function argumentList(children: Children): readonly tree.Expression[] {
  children.token();
  if (children.skip(')')) return none;
  const items: tree.Expression[] = [];
  do {
    const at = children.previousEnd;
    items.push(children.atNode ? children.expression() : { kind: 'omitted', start: at, end: at });
  } while (children.skip(','));
  return items.slice();
}

function namedValue(children: Children): tree.NamedValue {
  const { start, end } = children;
  return { kind: 'namedValue', start, end, name: children.name(), value: children.expression() };
}

function expressionsAfterToken(children: Children): readonly tree.Expression[] {
  children.token();
  return children.expressions();
}

export const expressionBuilders: Record<string, Builder> = {
  binary_expression: binary,
  member_expression: member,
  specialization_expression: specialization,
  arguments: argumentList,
  named_argument: namedValue,
  field_value: namedValue,
  unary_expression: unary,
  parenthesized_expression(children): tree.Parenthesized {
    return { kind: 'parenthesized', start: children.start, end: children.end, inner: children.expression() };
  },
  call_expression(children): tree.Call {
    const { start, end } = children;
    return { kind: 'call', start, end, callee: children.expression(), arguments: children.part('arguments') };
  },
  formatted_argument(children): tree.Formatted {
    const { start, end } = children;
    const value = children.expression();
    return { kind: 'formatted', start, end, value, formats: children.list(':', () => children.expression()) };
  },
  index_expression(children): tree.Index {
    const { start, end } = children;
    return { kind: 'index', start, end, target: children.expression(), indices: expressionsAfterToken(children) };
  },
  dereference_expression(children): tree.Dereference {
    return { kind: 'dereference', start: children.start, end: children.end, target: children.expression() };
  },
  inherited_expression(children): tree.Inherited {
    children.token();
    return {
      kind: 'inherited',
      start: children.start,
      end: children.end,
      name: children.isDone ? undefined : children.name(),
    };
  },
  bracket_expression(children): tree.Brackets {
    return { kind: 'brackets', start: children.start, end: children.end, elements: expressionsAfterToken(children) };
  },
  range(children): tree.Range {
    const { start, end } = children;
    return { kind: 'range', start, end, low: children.expression(), high: children.expression() };
  },
  tuple(children): tree.Tuple {
    return { kind: 'tuple', start: children.start, end: children.end, elements: expressionsAfterToken(children) };
  },
  record_literal(children): tree.RecordLiteral {
    children.token();
    const fields = children.list(';', () => children.value() as tree.NamedValue);
    return { kind: 'recordLiteral', start: children.start, end: children.end, fields };
  },
  if_expression(children): tree.IfExpression {
    const { start, end } = children;
    const condition = children.expression();
    return {
      kind: 'ifExpression',
      start,
      end,
      condition,
      whenTrue: children.expression(),
      whenFalse: children.expression(),
    };
  },
  anonymous_routine(children): tree.AnonymousRoutine {
    const { start, end } = children;
    return {
      kind: 'anonymousRoutine',
      start,
      end,
      heading: children.part('routine_heading'),
      body: children.value() as tree.Body,
    };
  },
};
