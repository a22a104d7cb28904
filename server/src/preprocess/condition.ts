// Parses and evaluates the expression of an `{$IF}`, or of a constant that one names.
import { applyBinary, applyNot, comparisons, isUnknown, truthOf, unknownValue, type Value } from './condition-values';
import { maxConditionDepth } from './limits';
import { isName, parseNumber, unquote } from './tokens';

export interface ConditionNames {
  readonly isDelphi: boolean;
  isDefined(symbol: string): Value;
  isOptionOn(letter: string): boolean;
  /** `arity` counts type parameters, as in `Declared(TList<>)`. */
  isDeclared(name: string, arity: number): Value;
  valueOf(name: string): Value;
  sizeOf(name: string): Value;
  boundOf(name: string, bound: 'low' | 'high'): Value;
}

export interface Evaluation {
  readonly value: Value;
  /** What was expected, if the expression breaks off. */
  readonly missing?: string;
  /** Whether tokens are left, which compilers take for a remark. */
  readonly hasRest: boolean;
}

export function evaluate(tokens: readonly string[], names: ConditionNames): Evaluation {
  return new ConditionParser(tokens, names).run();
}

const operatorsByLevel = [
  [...comparisons, 'in'],
  ['+', '-', 'or', 'xor'],
  ['*', '/', 'div', 'mod', 'and', 'shl', 'shr'],
];

class ConditionParser {
  private index = 0;
  private depth = 0;
  /** Above 0 in an operand that cannot change the result, where no name may be looked up. */
  private skipping = 0;
  private isUnderstood = true;
  private missing: string | undefined;

  constructor(
    private readonly tokens: readonly string[],
    private readonly names: ConditionNames,
  ) {}

  run(): Evaluation {
    const value = this.expression();
    const hasRest = this.index < this.tokens.length;
    return { value: this.isUnderstood ? value : unknownValue, missing: this.missing, hasRest };
  }

  private get next(): string {
    return this.tokens[this.index]?.toLowerCase() ?? '';
  }

  private accept(token: string): boolean {
    const isNext = this.next === token;
    if (isNext) this.index++;
    return isNext;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.giveUp(`'${token}'`);
  }

  private giveUp(expected?: string): Value {
    if (this.isUnderstood && this.index >= this.tokens.length) this.missing = expected;
    this.isUnderstood = false;
    this.index = this.tokens.length;
    return unknownValue;
  }

  private expression(level = 0): Value {
    const operators = operatorsByLevel[level];
    if (!operators) return this.nestedFactor();
    let left = this.expression(level + 1);
    for (let operator = this.next; operators.includes(operator); operator = this.next) {
      this.index++;
      if (operator === 'in') left = this.membership(left);
      else if (this.isDecided(operator, left)) {
        this.skipping++;
        this.expression(level + 1);
        this.skipping--;
      } else left = applyBinary(operator, left, this.expression(level + 1));
    }
    return left;
  }

  private isDecided(operator: string, left: Value): boolean {
    return operator === 'and' ? left === false || left === 0n : operator === 'or' && left === true;
  }

  private membership(element: Value): Value {
    if (!this.accept('[')) return this.giveUp('a set');
    let result: Value = false;
    while (this.next !== ']' && this.isUnderstood) {
      const low = this.expression(1);
      const matches = this.accept('..')
        ? applyBinary('and', applyBinary('>=', element, low), applyBinary('<=', element, this.expression(1)))
        : applyBinary('=', element, low);
      result = applyBinary('or', result, matches);
      if (!this.accept(',')) break;
    }
    this.expect(']');
    return result;
  }

  private nestedFactor(): Value {
    const value = ++this.depth > maxConditionDepth ? this.giveUp() : this.factor();
    this.depth--;
    return value;
  }

  private factor(): Value {
    if (this.accept('not')) return applyNot(this.nestedFactor(), this.names.isDelphi);
    if (this.accept('-')) return applyBinary('-', 0n, this.nestedFactor());
    if (this.accept('+')) return this.nestedFactor();
    if (this.next === '(') return this.inParentheses(() => this.expression());
    const token = this.tokens[this.index];
    if (isName(token)) return this.named();
    const literal = this.next.startsWith("'") ? unquote(token ?? '') : parseNumber(this.next);
    if (literal === undefined) return this.giveUp('an expression');
    this.index++;
    return literal;
  }

  private inParentheses(read: () => Value): Value {
    this.expect('(');
    const value = read();
    this.expect(')');
    return value;
  }

  private name(): string {
    const parts: string[] = [];
    do {
      const token = this.tokens[this.index];
      if (isName(token)) parts.push(token.replace('&', ''));
      else this.giveUp('a name');
      this.index++;
    } while (this.accept('.'));
    return parts.join('.');
  }

  private named(): Value {
    const name = this.name();
    const key = name.toLowerCase();
    if (key === 'true' || key === 'false') return key === 'true';
    if (this.next === '(') return this.inParentheses(() => this.call(key.replace(/^system\./, ''), name));
    // MacPas writes these two without parentheses.
    if (key === 'defined' || key === 'undefined') return this.call(key, name);
    return this.lookUp(() => this.names.valueOf(name));
  }

  private call(key: string, callee: string): Value {
    if (!/^(?:defined|undefined|option|declared|sizeof|high|low)$/.test(key)) return this.convert(key, callee);
    const name = this.name();
    const arity = this.arity();
    return this.lookUp(() => {
      if (key === 'declared') return this.names.isDeclared(name, arity);
      if (key === 'sizeof') return this.names.sizeOf(name);
      if (key === 'high' || key === 'low') return this.names.boundOf(name, key);
      if (key === 'option') return this.names.isOptionOn(name.toUpperCase());
      const isDefined = this.names.isDefined(name.toUpperCase());
      return key === 'defined' ? isDefined : applyNot(isDefined, false);
    });
  }

  private arity(): number {
    if (this.accept('<>')) return 1;
    if (!this.accept('<')) return 0;
    let arity = 1;
    for (; this.next === ',' || isName(this.next); this.index++) if (this.next === ',') arity++;
    this.expect('>');
    return arity;
  }

  /** A function of one constant, or a cast that keeps the value. */
  private convert(key: string, callee: string): Value {
    const value = this.expression();
    if (isUnknown(value)) return unknownValue;
    if (typeof value === 'string') {
      if (key === 'length') return BigInt(value.length);
      return key === 'ord' && value.length === 1 ? BigInt(value.charCodeAt(0)) : unknownValue;
    }
    if (typeof value === 'number') {
      return key === 'trunc' && Number.isFinite(value) ? BigInt(Math.trunc(value)) : unknownValue;
    }
    const ordinal = BigInt(value);
    if (key === 'ord' || key === 'trunc') return ordinal;
    if (key === 'abs') return ordinal < 0n ? -ordinal : ordinal;
    if (key === 'odd' || key === 'boolean') return truthOf(key === 'odd' ? ordinal & 1n : ordinal);
    return this.lookUp(() => {
      const high = this.names.boundOf(callee, 'high');
      return typeof high === 'bigint' && ordinal >= 0n && ordinal <= high ? ordinal : unknownValue;
    });
  }

  private lookUp(read: () => Value): Value {
    return this.skipping > 0 || !this.isUnderstood ? unknownValue : read();
  }
}
