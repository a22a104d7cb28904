import { hasDirective, type Referent } from '../../semantics/model/symbols';
import type { FileSpan } from '../../text/span';
import type { Analysis } from '../analysis';
import { categoryOf, type Category } from '../description/category';
import type { Steps } from '../steps';
import { unitOf } from '../subject';
import { visitNodes } from './visible-nodes';

export const tokenModifiers = [
  'declaration',
  'readonly',
  'static',
  'abstract',
  'deprecated',
  'defaultLibrary',
] as const;
export type TokenModifier = (typeof tokenModifiers)[number];

export interface SemanticToken {
  readonly start: number;
  readonly end: number;
  readonly category: Category;
  readonly modifiers: readonly TokenModifier[];
}

function modifiersOf(referent: Referent): TokenModifier[] {
  const modifiers: TokenModifier[] = unitOf(referent).origin === 'workspace' ? [] : ['defaultLibrary'];
  if (referent.kind === 'unit') return modifiers;
  const node = referent.kind === 'routine' ? referent.heading : referent.declaration;
  const isConstParameter = node?.kind === 'parameterGroup' && (node.mode === 'const' || node.mode === 'constref');
  if (isConstParameter || node?.kind === 'constantDeclaration') modifiers.push('readonly');
  if (node && 'isClass' in node && node.isClass) modifiers.push('static');
  for (const word of ['abstract', 'deprecated'] as const)
    if (node && 'directives' in node && hasDirective(node, word)) modifiers.push(word);
  return modifiers;
}

/** `Self` and `Result` keep the colour of the language's own words. */
function isImplicit(referent: Referent, key: string): boolean {
  return referent.kind === 'variable' && (referent.role === 'self' || (referent.role === 'result' && key === 'result'));
}

/** The resolved names of a stretch of a file, in order and with none overlapping. */
export function* semanticTokensIn(analysis: Analysis, stretch: FileSpan): Steps<SemanticToken[]> {
  const unit = analysis.unitFor(stretch.path);
  if (!unit) return [];
  const tokens: SemanticToken[] = [];
  const looks = new Map<Referent, Pick<SemanticToken, 'category' | 'modifiers'>>();
  yield* visitNodes(unit, stretch, (node, facts) => {
    if (node.kind !== 'identifier' && node.kind !== 'unitName') return;
    const referent = node.kind === 'identifier' ? facts.referentOf(node) : unit;
    if (!referent || isImplicit(referent, node.key) || !/^[\p{L}_\d]/u.test(node.key)) return;
    const { path, start, end } = unit.source.map.toFile(node);
    if (path !== stretch.path || end - start > node.name.length + 1) return;
    let look = looks.get(referent);
    if (!look) looks.set(referent, (look = { category: categoryOf(referent), modifiers: modifiersOf(referent) }));
    const declares = node.kind === 'identifier' && facts.declarations.has(node);
    tokens.push({
      start,
      end,
      category: look.category,
      modifiers: declares ? ['declaration', ...look.modifiers] : look.modifiers,
    });
  });
  let reached = 0;
  return tokens
    .sort((one, other) => one.start - other.start)
    .filter(({ start, end }) => start >= reached && (reached = end) > start);
}
