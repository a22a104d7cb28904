// Conversions among characters, strings, character pointers and character arrays, as one table for each compiler.
import type { Operand } from '../model/operand';
import type { Type } from '../model/types';
import type { Scope } from '../names/scope';
import { levels, rank, type Level, type Rank } from './rank';

type TextKind =
  | ('char' | 'wideChar' | 'short' | 'ansi' | 'utf8' | 'raw' | 'unicode' | 'wide')
  | ('pointer' | 'widePointer' | 'array' | 'wideArray');
type SourceKind = TextKind | 'literal' | 'charLiteral' | 'wideCharLiteral';

/** For each source, the targets that it converts to, from the level `equal` downwards. Targets in one entry tie. */
type Preferences = Readonly<Record<SourceKind, readonly string[]>>;

const anyAnsi = 'ansi utf8 raw';

/** As fpc 3.2.2 chooses between overloads. */
const fpcPreferences: Preferences = {
  char: ['', 'char wideChar short', `${anyAnsi} array wideArray`, 'unicode', 'wide'],
  charLiteral: ['', 'char wideChar short pointer', `${anyAnsi} widePointer array wideArray`, 'unicode', 'wide'],
  wideChar: ['', 'wideChar unicode', 'wide wideArray', `char ${anyAnsi}`, 'short'],
  wideCharLiteral: ['', 'wideChar unicode widePointer', 'wide wideArray array pointer', `char ${anyAnsi}`, 'short'],
  literal: [anyAnsi, 'short array wideArray', 'pointer', 'unicode widePointer', 'wide'],
  short: ['short', 'array wideArray', 'utf8', 'ansi', 'raw', 'unicode', 'wide'],
  ansi: ['ansi raw', 'utf8 array wideArray', '', '', 'unicode', 'wide', 'short'],
  utf8: ['utf8 raw', 'array wideArray', 'ansi', '', 'unicode', 'wide', 'short'],
  raw: [anyAnsi, 'array wideArray', '', '', 'unicode', 'wide', 'short'],
  unicode: ['unicode', 'wide array wideArray', anyAnsi, 'short'],
  wide: ['wide', 'unicode array wideArray', anyAnsi, 'short'],
  pointer: ['', '', `${anyAnsi} array`, 'unicode', 'wide', 'short'],
  widePointer: ['', 'unicode wide', 'wideArray', `${anyAnsi} short`],
  array: ['', 'short pointer', `${anyAnsi} array`, 'unicode', 'wide'],
  wideArray: ['', 'unicode widePointer', 'wide wideArray', `${anyAnsi} short`],
};

/** Delphi keeps the width of the characters where it can, and prefers a long string to a short one. */
const delphiPreferences: Preferences = {
  char: ['char', 'wideChar', anyAnsi, 'short', 'unicode', 'wide'],
  charLiteral: ['char', 'wideChar', anyAnsi, 'pointer short', 'unicode', 'wide widePointer array wideArray'],
  wideChar: ['wideChar', '', 'unicode', 'wide', `char ${anyAnsi}`, 'short'],
  wideCharLiteral: ['wideChar', 'char', 'unicode', 'widePointer', 'wide', anyAnsi, 'short pointer array wideArray'],
  literal: [anyAnsi, 'short', 'pointer', 'unicode wide', 'widePointer array wideArray'],
  short: ['short', 'ansi', 'utf8 raw', 'unicode', 'wide'],
  ansi: ['ansi raw', 'utf8', 'short', 'unicode', 'wide'],
  utf8: ['utf8 raw', 'ansi', 'short', 'unicode', 'wide'],
  raw: [anyAnsi, '', 'short', 'unicode', 'wide'],
  unicode: ['unicode', 'wide', '', '', anyAnsi, 'short'],
  wide: ['wide', 'unicode', '', '', anyAnsi, 'short'],
  pointer: ['', '', 'ansi', 'utf8 raw', 'unicode', 'wide short'],
  widePointer: ['', '', 'unicode', 'wide', anyAnsi, 'short'],
  array: ['', 'pointer', 'ansi', 'utf8 raw short', 'unicode', 'wide'],
  wideArray: ['', 'widePointer', 'unicode', 'wide', anyAnsi, 'short'],
};
const wideLiteral = ['unicode', 'wide', 'widePointer', anyAnsi, 'short pointer', 'array wideArray'];

const utf8CodePage = 65001;
export const rawCodePage = 0xffff;

function textKindOf(type: Type): TextKind | undefined {
  if (type.kind === 'string') {
    if (type.form !== 'ansi') return type.form;
    return type.codePage === utf8CodePage ? 'utf8' : type.codePage === rawCodePage ? 'raw' : 'ansi';
  }
  const inner =
    type.kind === 'pointer' ? type.target() : type.kind === 'array' && type.form !== 'dynamic' ? type.element() : type;
  if (inner.kind !== 'char') return undefined;
  if (type.kind === 'pointer') return inner.size > 1 ? 'widePointer' : 'pointer';
  if (type.kind === 'array') return inner.size > 1 ? 'wideArray' : 'array';
  return inner.size > 1 ? 'wideChar' : 'char';
}

function preferencesOf({ traits }: Scope, kind: TextKind, { isConstant, type }: Operand): readonly string[] {
  const table = traits.isFpc ? fpcPreferences : delphiPreferences;
  if (!isConstant || (type.kind !== 'string' && type.kind !== 'char')) return table[kind];
  if (kind === 'char') return table.charLiteral;
  if (kind === 'wideChar') return table.wideCharLiteral;
  return kind === 'unicode' || kind === 'wide' ? wideLiteral : table.literal;
}

const levelsByPreferences = new Map<readonly string[], ReadonlyMap<string, Rank>>();

/** Undefined where either side is not text, or this text does not convert to that. */
export function rankText(scope: Scope, from: Operand, to: Type): Rank | undefined {
  const source = textKindOf(from.type);
  const target = source && textKindOf(to);
  if (!source || !target) return undefined;
  const preferences = preferencesOf(scope, source, from);
  let ranks = levelsByPreferences.get(preferences);
  if (!ranks) {
    const pairs = preferences.flatMap((kinds, index) =>
      kinds.split(' ').map((kind): [string, Rank] => [kind, rank((levels.equal + index) as Level)]),
    );
    levelsByPreferences.set(preferences, (ranks = new Map(pairs)));
  }
  const asUnicode = target === 'wide' && scope.traits.wideStringIsUnicodeString ? ranks.get('unicode') : undefined;
  return asUnicode ? rank(asUnicode.level, 0.5) : ranks.get(target);
}
