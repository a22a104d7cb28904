import { distance } from 'fastest-levenshtein';

/** Up to this many choices are spelled out when none is close. */
const maximumListed = 30;

/** The sentence that follows "unknown ...": the closest choice, or else all of them. */
export function suggest(written: string, choices: readonly string[]): string {
  const key = written.slice(0, 100).toLowerCase();
  const [best] = choices
    .map((choice) => ({ choice, steps: distance(key, choice.toLowerCase()) }))
    .sort((a, b) => a.steps - b.steps);
  if (best && best.steps <= Math.max(2, key.length / 3)) return ` Did you mean "${best.choice}"?`;
  return best && choices.length <= maximumListed ? ` The choices are ${choices.join(', ')}.` : '';
}
