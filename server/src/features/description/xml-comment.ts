// Delphi's XML doc comments. They are often not well formed (`TList<T>`, a lone `&`), so no XML parser is used:
// the known tags are rendered, and all else stays text.
import { codeBlock, inlineCode, proseToMarkdown } from '../../text/markdown';

const tagNames =
  'summary|remarks|para|param|typeparam|returns|value|exception|example|see|seealso|paramref|typeparamref|' +
  'permission|list|listheader|item|term|description|note|br|b|i';
const pattern = new RegExp(`<(c|code)(?:\\s[^<>]*)?>([^]*?)</\\1>|<(/?)(${tagNames})(\\s[^<>]*?)?(/?)>`, 'g');
const entities: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

function decode(text: string): string {
  return text.replace(/&(lt|gt|amp|quot|apos);/g, (all, name: string) => entities[name] ?? all);
}

function renderOpening(tag: string, attributes: string, isEmpty: boolean): string {
  const target = /(?:name|cref|langword|href)\s*=\s*(["'])(.*?)\1/.exec(attributes)?.[2];
  const name = target ? inlineCode(decode(target)) : '';
  switch (tag) {
    case 'param':
    case 'typeparam':
      return `\n\n${name}: `;
    case 'returns':
      return '\n\nReturns: ';
    case 'exception':
      return `\n\nRaises ${name}: `;
    case 'seealso':
      return `\n\nSee also ${name} `;
    case 'see':
    case 'paramref':
    case 'typeparamref':
      return isEmpty ? name : '';
    case 'item':
      return '\n- ';
    case 'term':
    case 'description':
      return ' ';
    case 'b':
    case 'i':
      return '';
    default:
      return '\n\n';
  }
}

export function isXmlComment(text: string): boolean {
  return /<(summary|remarks|param|returns)[\s>]/.test(text);
}

export function renderXmlComment(text: string): string {
  let markdown = '';
  let at = 0;
  const addProse = (end: number): void => {
    const prose = proseToMarkdown(decode(text.slice(at, end)).replace(/\s+/g, ' '));
    markdown += /(^|\s)$/.test(markdown) ? prose.trimStart() : prose;
  };
  for (const match of text.matchAll(pattern)) {
    const [all, codeTag, code = '', closing, tag = '', attributes = '', empty] = match;
    addProse(match.index);
    at = match.index + all.length;
    if (codeTag === 'c') markdown += inlineCode(decode(code));
    else if (codeTag) markdown += `\n\n${codeBlock(decode(code).replace(/^\s*\n|\s+$/g, ''))}\n\n`;
    else if (!closing) markdown += renderOpening(tag, attributes, empty === '/');
    else if (tag === 'list' || tag === 'summary') markdown += '\n\n';
  }
  addProse(text.length);
  return markdown.replace(/ *\n\s*\n\s*/g, '\n\n').trim();
}
