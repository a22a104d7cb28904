// Reads the names in a text form. It skips what it does not understand, so a damaged form still gives the rest.
import type { Span } from '../../text/span';

export interface FormName extends Span {
  /** In lower case. */
  readonly key: string;
}

export interface FormProperty {
  /** The parts of `Font.Color`. */
  readonly name: readonly FormName[];
  /** Each name in the value by its dotted parts: one for a handler, a component or a constant, more for a set. */
  readonly values: FormName[][];
  /** The properties of each item of a collection. */
  readonly items: FormProperty[][];
}

export interface FormObject {
  /** An `inline` frame owns the components inside it that it inherits. */
  readonly word: 'object' | 'inherited' | 'inline';
  readonly name: FormName | undefined;
  readonly className: FormName | undefined;
  readonly properties: FormProperty[];
  readonly children: FormObject[];
}

/** Far above real forms, and low enough to recurse. */
const maxDepth = 200;

const tokenPattern =
  /'[^'\r\n]*'?|\{[^}]*\}?|[#$]\w+|\d[\w.]*|([A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)|[=:.,<>[\]()/]/g;

class FormParser {
  private readonly tokens: RegExpExecArray[];
  private position = 0;

  constructor(text: string) {
    this.tokens = [...text.matchAll(tokenPattern)];
  }

  object(depth: number): FormObject | undefined {
    const word = this.peek();
    const isProperty = this.peek(1) === '=' || this.peek(1) === '.';
    if ((word !== 'object' && word !== 'inherited' && word !== 'inline') || isProperty) return undefined;
    this.position++;
    const name = this.peek(1) === ':' ? this.name() : undefined;
    this.skip(':');
    let className = this.dotted().at(-1);
    // Lazarus writes `unit/TClass` where two units have a class of one name.
    if (this.skip('/')) className = this.name();
    const object: FormObject = { word, name, className, properties: [], children: [] };
    this.members(object.properties, object.children, depth);
    return object;
  }

  private members(properties: FormProperty[], children: FormObject[], depth: number): void {
    while (depth < maxDepth && this.position < this.tokens.length) {
      if (this.peek(1) !== '=' && this.skip('end')) return;
      const child = this.object(depth + 1);
      const name = child ? [] : this.dotted();
      if (child) children.push(child);
      else if (name.length === 0) this.position++;
      else if (this.skip('=')) properties.push(this.property(name, depth));
    }
  }

  private property(name: FormName[], depth: number): FormProperty {
    const property: FormProperty = { name, values: [], items: [] };
    if (this.skip('<')) {
      while (this.skip('item')) {
        const item: FormProperty[] = [];
        this.members(item, [], depth + 1);
        property.items.push(item);
      }
    } else if (this.skip('[')) {
      do property.values.push(this.dotted());
      while (this.skip(','));
    } else property.values.push(this.dotted());
    return property;
  }

  private dotted(): FormName[] {
    const parts: FormName[] = [];
    for (let part = this.name(); part; part = this.skip('.') ? this.name() : undefined) parts.push(part);
    return parts;
  }

  private name(): FormName | undefined {
    const token = this.tokens[this.position];
    if (token?.[1] === undefined) return undefined;
    this.position++;
    return { key: token[1].toLowerCase(), start: token.index, end: token.index + token[1].length };
  }

  private peek(ahead = 0): string | undefined {
    return this.tokens[this.position + ahead]?.[0].toLowerCase();
  }

  private skip(key: string): boolean {
    const isThere = this.peek() === key;
    if (isThere) this.position++;
    return isThere;
  }
}

export function parseForm(text: string): FormObject | undefined {
  return new FormParser(text).object(0);
}
