import { commonPrefixLength } from '../../text/difference';
import { runToHalt, startOfFile, type Checkpoint, type Halt } from './one-pass';

/** Finds the first error in one text after another, and does not read again what they start with alike. */
export class Recognizer {
  private text = '';
  private readonly checkpoints: Checkpoint[];

  /** `stride` is the distance between checkpoints. With `states`, the texts start where the parser had those. */
  constructor(
    private readonly stride: number,
    states = startOfFile.states,
  ) {
    this.checkpoints = [{ ...startOfFile, states }];
  }

  /** Looks only at the tokens that follow an offset before `until`. */
  findHalt(text: string, until = Infinity): Halt | undefined {
    const { checkpoints } = this;
    const sameLength = text === this.text ? Infinity : commonPrefixLength(this.text, text);
    checkpoints.length = checkpoints.findLastIndex(({ readUpTo }) => readUpTo < sameLength) + 1;
    this.text = text;
    return runToHalt(text, checkpoints, until, this.stride);
  }

  /** The last usable checkpoint that nothing from `limit` on bears upon. The text has no error before that. */
  checkpointBefore(text: string, limit: number, isUsable: (offset: number) => boolean): Checkpoint {
    this.findHalt(text, limit);
    return this.checkpoints.findLast(({ offset, readUpTo }) => readUpTo < limit && isUsable(offset)) ?? startOfFile;
  }
}
