import assert from 'node:assert/strict';
import { createFixture, fpc322 } from '../support/fixture';

describe('{$UNITPATH}', () => {
  it('chooses the folder that a unit is found in, also after an edit', async () => {
    const main = (folder: string) => `program Main; {$UNITPATH ${folder}} uses Lib; begin WriteLn(InTwo) end.`;
    const { analysis, path, setText } = await createFixture(
      {
        'one/lib.pas': 'unit Lib; interface const InOne = 1; implementation end.',
        'two/lib.pas': 'unit Lib; interface const InTwo = 2; implementation end.',
        'main.pas': main('two'),
      },
      fpc322,
    );
    const errors = () =>
      analysis.diagnosticsOf(path).flatMap(({ severity, rule }) => (severity === 'error' ? rule : []));
    assert.deepEqual(errors(), []);
    setText(main('one'));
    assert.deepEqual(errors(), ['undeclared-identifier']);
  });
});
