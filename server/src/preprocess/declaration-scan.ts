// A light reading of the text so far, for `{$IF}`: which names are declared, and as what.
// It is fed piece by piece, because a condition may stand in the middle of anything.
import type { Span } from '../text/span';
import { isName, keyOf, nextBlockWord, nextToken } from './tokens';

export interface Declaration {
  readonly kind: 'constant' | 'type' | 'variable' | 'other';
  /** A constant's value, or the type of a type or a variable. Empty if we do not follow it. */
  readonly tokens: readonly string[];
  /** Counts up through the text, since a declaration can only refer to earlier ones. */
  readonly order: number;
  readonly members?: Scope;
}

/** By key. A generic type's key ends with `<` and the number of its parameters. */
export type Scope = Map<string, Declaration>;

type Section = 'uses' | 'constant' | 'type' | 'variable' | 'none';

const sectionsByWord = new Map<string, Section>([
  ['uses', 'uses'],
  ['const', 'constant'],
  ['resourcestring', 'constant'],
  ['type', 'type'],
  ['var', 'variable'],
  ['threadvar', 'variable'],
  ['label', 'none'],
  ['exports', 'none'],
]);

const routineWords = new Set(['procedure', 'function', 'constructor', 'destructor', 'operator']);
const classWords = new Set(['class', 'interface', 'dispinterface', 'objcclass', 'objcprotocol', 'objccategory']);
const memberPrefixes = new Set(['strict', 'private', 'protected', 'public', 'published', 'class', 'generic']);

/** An open record, class or interface, and the declaration that it interrupts. */
interface Structure {
  readonly outerTokens: string[];
  readonly outerSection: Section;
  readonly outerParentheses: number;
  /** Until a member appears, it may yet be `class;`, `class of` or a constraint. */
  isEmpty: boolean;
}

export class DeclarationScan {
  readonly usedUnits: string[] = [];
  /** The insides of the outermost blocks of statements, where only the words that open and close blocks count. */
  readonly bodies: Span[] = [];
  moduleKey: string | undefined;
  /** Whether the last token was an `end` that closed something other than the module. */
  hasClosedInnerBlock = false;
  private readonly scopes: Scope[] = [new Map<string, Declaration>()];
  private readonly structures: Structure[] = [];
  /** The tokens of the declaration being read. */
  private tokens: string[] = [];
  private previous = '';
  private section: Section = 'none';
  private parentheses = 0;
  private blockDepth = 0;
  private isInInterface = false;
  private count = 0;
  private length = 0;

  feed(text: string): void {
    for (let offset = 0; ;) {
      const body = this.blockDepth > 0 ? this.bodies.at(-1) : undefined;
      const match = body ? nextBlockWord(text, offset) : nextToken(text, offset);
      if (body) body.end = this.length + (match?.index ?? text.length);
      if (!match) break;
      const word = match[0].toLowerCase();
      offset = match.index + match[0].length;
      this.hasClosedInnerBlock = false;
      if (body) this.readBlockWord(word);
      else this.readDeclarationToken(match[0], word);
      if (!body && this.blockDepth > 0) this.bodies.push({ start: this.length + offset, end: this.length + offset });
      this.previous = word;
    }
    this.length += text.length;
  }

  /** The innermost declaration of a key, of those that come before `order`. */
  find(key: string, order: number): Declaration | undefined {
    for (let index = this.scopes.length - 1; index >= 0; index--) {
      const declaration = this.scopes[index]?.get(key);
      if (declaration && declaration.order < order) return declaration;
    }
    return undefined;
  }

  private readBlockWord(word: string): void {
    this.blockDepth += word === 'end' ? -1 : 1;
    this.hasClosedInnerBlock = word === 'end' && (this.blockDepth > 0 || this.scopes.length > 1);
    if (this.blockDepth === 0) this.closeScope();
  }

  private readDeclarationToken(token: string, word: string): void {
    const structure = this.structures.at(-1);
    if (structure?.isEmpty && this.parentheses === 0 && word !== '(' && word !== 'abstract' && word !== 'sealed') {
      structure.isEmpty = false;
      this.tokens = [];
      if (/^(?:[;>,]|>=|of)$/.test(word)) this.closeStructure();
    }
    if (word === '(' || word === '[') this.parentheses++;
    else if (word === ')' || word === ']') this.parentheses = Math.max(this.parentheses - 1, 0);

    if (this.previous === '.') this.tokens.push(token);
    else if (word === 'end') this.closeStructure();
    else if (this.opensStructure(word)) this.openStructure(token);
    else if (word === 'begin' || word === 'asm' || word === 'initialization') this.openBlock();
    else if (this.parentheses > 0) this.tokens.push(token);
    else if (word === ';') this.finishDeclaration();
    else if (word === ']' && this.tokens[0] === '[') this.tokens = [];
    else if (this.tokens.length > 0 || !this.readLeadingWord(word)) this.tokens.push(token);
  }

  /** Takes a word that stands before a declaration. */
  private readLeadingWord(word: string): boolean {
    const section = sectionsByWord.get(word);
    if (section) this.section = section;
    else if (word === 'interface' || word === 'implementation') this.isInInterface = word === 'interface';
    else return memberPrefixes.has(word);
    return true;
  }

  private opensStructure(word: string): boolean {
    if (word === 'record') return true;
    if (word === 'object') return this.previous !== 'of';
    if (word === 'helper') return this.previous === 'type' && this.tokens.length > 0;
    return classWords.has(word) && /^(?:>?=|packed)$/.test(this.previous);
  }

  private openStructure(token: string): void {
    const members: Scope = new Map();
    this.tokens.push(token);
    if (this.section === 'type') this.declareType(this.tokens, members);
    const { tokens: outerTokens, section: outerSection, parentheses: outerParentheses } = this;
    this.structures.push({ outerTokens, outerSection, outerParentheses, isEmpty: true });
    this.scopes.push(members);
    this.tokens = [];
    this.section = 'variable';
    this.parentheses = 0;
  }

  private closeStructure(): void {
    const structure = this.structures.pop();
    if (!structure) return;
    this.closeScope();
    this.hasClosedInnerBlock = true;
    this.section = structure.outerSection;
    this.parentheses = structure.outerParentheses;
    // A type is declared already, with its members.
    this.tokens = this.section === 'type' && structure.outerTokens[1] !== '<' ? [''] : structure.outerTokens;
  }

  private openBlock(): void {
    while (this.structures.length > 0) this.closeStructure();
    this.finishDeclaration();
    this.parentheses = 0;
    this.blockDepth = 1;
  }

  private closeScope(): void {
    if (this.scopes.length > 1) this.scopes.pop();
    this.section = 'none';
  }

  private finishDeclaration(): void {
    const { tokens } = this;
    this.tokens = [];
    const first = tokens[0]?.toLowerCase() ?? '';
    if (this.count === 0 && /^(?:unit|program|library|package)$/.test(first)) {
      this.moduleKey = keyOf(leadingName(tokens.slice(1)));
      this.declare(this.moduleKey, 'other');
    } else if (routineWords.has(first) && tokens[1] !== ',') this.declareRoutine(tokens);
    else if (this.section === 'uses') this.declareUnits(tokens);
    else if (this.section === 'type') this.declareType(tokens);
    else if (this.section === 'constant' && tokens[1] === '=') this.declare(first, 'constant', tokens.slice(2));
    else if (this.section !== 'none') this.declareVariables(tokens);
    else if (first === 'property') this.declare(tokens[1], 'other');
    else this.readRoutineDirectives(tokens);
  }

  private declareUnits(tokens: readonly string[]): void {
    for (const item of splitAt(',', tokens)) {
      const name = leadingName(item);
      if (name) this.usedUnits.push(name);
      this.declare(name, 'other');
    }
    this.section = 'none';
  }

  private declareRoutine(tokens: readonly string[]): void {
    this.section = 'none';
    if (tokens[2] !== '.') this.declare(tokens[1], 'other');
    if (this.isInInterface || this.structures.length > 0) return;
    this.scopes.push(new Map());
    const parameters = tokens.slice(tokens.indexOf('(') + 1, Math.max(tokens.lastIndexOf(')'), 0));
    for (const group of splitAt(';', parameters)) this.declareVariables(group);
    this.readRoutineDirectives(tokens.slice(-1));
  }

  private readRoutineDirectives(tokens: readonly string[]): void {
    const hasNoBody = tokens.some((token) => /^(?:forward|external|weakexternal)$/i.test(token));
    if (hasNoBody && this.structures.length === 0) this.closeScope();
  }

  private declareType(tokens: readonly string[], members?: Scope): void {
    const equals = tokens.findIndex((token) => token === '=' || token === '>=');
    if (equals < 0) return;
    const type = tokens.slice(equals + 1);
    const arity = tokens[1] === '<' ? countTypeParameters(tokens.slice(2, equals)) : 0;
    const key = arity ? `${tokens[0] ?? ''}<${arity}` : tokens[0];
    if (!arity || members || !this.find(keyOf(key ?? ''), Infinity)?.members) this.declare(key, 'type', type, members);
    this.declareEnumeration(type);
  }

  private declareVariables(tokens: readonly string[]): void {
    const colon = tokens.indexOf(':');
    const end = tokens.indexOf('=');
    if (colon < 0) return;
    const type = tokens.slice(colon + 1, end < 0 ? undefined : end);
    for (const item of splitAt(',', tokens.slice(0, colon))) this.declare(item.at(-1), 'variable', type);
    this.declareEnumeration(type);
  }

  private declareEnumeration(type: readonly string[]): void {
    if (type[0] !== '(') return;
    let base: readonly string[] = ['0'];
    let step = 0;
    for (const [name, sign, ...value] of splitAt(',', type.slice(1, type.lastIndexOf(')')))) {
      if (sign !== undefined) [base, step] = [['(', ...value, ')'], 0];
      this.declare(name, 'constant', [...base, '+', String(step++)]);
    }
  }

  private declare(
    name: string | undefined,
    kind: Declaration['kind'],
    tokens: readonly string[] = [],
    members?: Scope,
  ): void {
    if (isName(name)) this.scopes.at(-1)?.set(keyOf(name), { kind, tokens, order: this.count++, members });
  }
}

/** The name, perhaps dotted, that the tokens start with. */
export function leadingName(tokens: readonly string[]): string {
  let end = 1;
  while (tokens[end] === '.') end += 2;
  return isName(tokens[0]) ? tokens.slice(0, end).join('') : '';
}

export function splitAt(separator: string, tokens: readonly string[]): string[][] {
  const parts: string[][] = [[]];
  for (const token of tokens) {
    if (token === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

function countTypeParameters(tokens: readonly string[]): number {
  const groups = splitAt(';', tokens).map((group) => splitAt(':', group)[0] ?? []);
  return groups.reduce((count, names) => count + splitAt(',', names).length, 0);
}
