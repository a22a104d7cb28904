import { runFullPass } from './full-pass';
import type { Preprocessed, PreprocessRequest } from './preprocessed';
import { isResult } from './result';
import { reuse } from './reuse';

/**
 * Turns a module into the text that its compiler would parse. Bad input gives problems, never an exception.
 * If nothing that `previous` was made from has changed, the result is `previous` itself.
 */
export function preprocess(request: PreprocessRequest): Preprocessed {
  const { previous } = request;
  return (previous && isResult(previous) ? reuse(previous, request) : undefined) ?? runFullPass(request);
}
