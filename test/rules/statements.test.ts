import { expectDiagnostics } from '../support/marks';
import { fpcPrograms } from './fpc-programs';

describe('the errors of expressions and statements, in Free Pascal', () => {
  for (const [title, source] of Object.entries(fpcPrograms))
    it(`are found in ${title}`, () => expectDiagnostics(source, { compiler: 'fpc-3.2.2' }));
});
