// The grammar reserves the words of Object Pascal. Where a mode does not, the parser gets them spelled with `_`.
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

/** Keeps every offset. */
export function maskUnreservedWords({ text, switchChanges }: Preprocessed): string {
  const modeChanges = switchChanges.filter(
    ({ switches }, index) => switches.modeSwitches !== switchChanges[index - 1]?.switches.modeSwitches,
  );
  const stretches = modeChanges.map(({ offset, switches }, index) => {
    const stretch = text.slice(offset, modeChanges[index + 1]?.offset);
    const words = unreservedWords(switches);
    if (words === '') return { stretch, masked: stretch };
    const pattern = new RegExp(`\\b(?:${words})\\b${notAsKeyword}`, 'gi');
    return { stretch, masked: stretch.replace(pattern, (word) => `_${word.slice(1)}`) };
  });
  if (stretches.every(({ stretch, masked }) => stretch === masked)) return text;
  return stretches.map(({ masked }) => masked).join('');
}
