import { runFullPass } from './full-pass';
import type { Preprocessed, PreprocessRequest } from './preprocessed';

/** Turns a module into the text that its compiler would parse. Bad input gives problems, never an exception. */
export function preprocess(request: PreprocessRequest): Preprocessed {
  return runFullPass(request);
}
