import assert from 'node:assert/strict';
import { SourceFile } from '../../server/src/text/source-file';
import { seededRandom } from '../support/random';

describe('a source file', () => {
  it('has the same lines after edits as when read afresh', () => {
    const { below, pick } = seededRandom(1);
    let file = new SourceFile('/main.pas', '');
    for (let step = 0; step < 5000; step++) {
      const at = below(file.text.length + 1);
      const typed = Array.from({ length: below(4) }, () => pick(['a', '\r', '\n', '\r\n'])).join('');
      file = file.withText(file.text.slice(0, at) + typed + file.text.slice(at + below(5)));
      assert.deepEqual(file.lineStarts, new SourceFile(file.path, file.text).lineStarts, JSON.stringify(file.text));
    }
  });
});
