import assert from 'node:assert/strict';
import { indentationRules } from '../../syntaxes/pascal.language-configuration.json';

const matching = ({ pattern, flags }: { pattern: string; flags: string }, lines: string[]) =>
  lines.filter((line) => new RegExp(pattern, flags).test(line));

describe('Pascal indentation', () => {
  it('deepens after a line that opens a block, and after no other', () => {
    const opening = ['BEGIN', 'if A then begin // why', 'case A of', 'TA = class(TB)', 'TA = record', 'strict private'];
    const others = ['TA = class;', 'TA = class(TB);', 'TA = class of TB;', 'interface', '// begin', 'Retry'];
    assert.deepEqual(matching(indentationRules.increaseIndentPattern, [...opening, ...others]), opening);
  });

  it('returns at a closing word, but not at a name that starts like one', () => {
    const closing = ['  end;', 'end.', '  end else', '  until Done;', '  finally', '  public'];
    const others = ['  End', '  EndUpdate;', '  ExceptObject.Free;', '  PublicKey: string;'];
    assert.deepEqual(matching(indentationRules.decreaseIndentPattern, [...closing, ...others]), closing);
  });
});
