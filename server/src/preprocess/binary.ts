import { perObject } from '../collections';
import type { SourceFile } from '../text/source-file';
import { maxControlCharacterShare } from './limits';

const controlZ = 26;

/** Whether a file is data and not text. Zeros that only pad the end of some text do not count. */
export const isBinary = perObject(({ text }: SourceFile): boolean => {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 0) end--;
  let count = 0;
  for (let index = 0; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code < 9 || (code > 13 && code < 32 && code !== controlZ)) count++;
  }
  return end === 0 || count > 1 + end * maxControlCharacterShare;
});
