// The grammar is that of Object Pascal. Where a text needs it, the parser gets an older mode's differences respelled:
// reserved words that are names there with `_`, and MacPas's `&`, `|` and commas in record constants as `*`, `+` and `;`.
// MacPas's `univ T` becomes one name.
import type { Switches } from '../dialect/dialect';
import type { Preprocessed } from '../preprocess/preprocessed';

const wordsByModeSwitch: Readonly<Record<string, string>> = {
  class: 'as|class|dispinterface|is',
  exceptions: 'except|finally|raise|try',
  initfinal: 'finalization|initialization',
  properties: 'property',
};
const wordsBeyondStandardPascal =
  'constructor|destructor|exports|implementation|inherited|interface|object|resourcestring|threadvar|unit';

function unreservedWords({ mode, modeSwitches }: Switches): string {
  const words = Object.entries(wordsByModeSwitch).flatMap(([name, list]) => (modeSwitches.has(name) ? [] : [list]));
  if (mode === 'iso') words.push(wordsBeyondStandardPascal);
  return words.join('|');
}

/** Only where it cannot be the keyword, since records and procedural types use `class` and `is` in every mode. */
const notAsKeyword =
  '(?![ \\t]+(?:nested|operator|function|procedure|var|threadvar|property|constructor|destructor)\\b)';

function respell(text: string, switches: Switches): string {
  const words = unreservedWords(switches);
  if (words === '') return text;
  const masked = text.replace(new RegExp(`\\b(?:${words})\\b${notAsKeyword}`, 'gi'), (word) => `_${word.slice(1)}`);
  if (switches.mode !== 'macpas') return masked;
  return masked
    .replace(/(:\s*)(univ\s+)(?=\w)/gi, (_all, lead: string, word: string) => lead + '_'.repeat(word.length))
    .replaceAll('&', '*')
    .replaceAll('|', '+')
    .replace(/=\s*\([^;=]*/g, (constant) => constant.replace(/,(?=\s*\w+\s*:)/g, ';'));
}

/** Keeps every offset. */
export function respellForMode({ text, switchChanges }: Preprocessed): string {
  const modeChanges = switchChanges.filter(
    ({ switches }, index) => switches.modeSwitches !== switchChanges[index - 1]?.switches.modeSwitches,
  );
  return modeChanges
    .map(({ offset, switches }, index) => respell(text.slice(offset, modeChanges[index + 1]?.offset), switches))
    .join('');
}
