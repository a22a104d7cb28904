import assert from 'node:assert/strict';
import { createFixture, delphi12, fpc322, type Fixture } from '../../support/fixture';
import { cases } from './cases';

describe('the errors of declarations', () => {
  let delphi: Fixture;
  let fpc: Fixture;
  before(async () => {
    delphi = await createFixture({ 'main.pas': '' }, delphi12);
    fpc = await createFixture({ 'main.pas': '' }, fpc322);
  });

  for (const id of new Set(cases.map(({ rule }) => rule))) {
    it(`${id} reports what each dialect refuses, and nothing else`, () => {
      const faults = cases
        .filter(({ rule }) => rule === id)
        .flatMap(({ dialect, source, isRefused }) => {
          const fixture = dialect === 'delphi' ? delphi : fpc;
          fixture.setText(source);
          const errors = fixture.analysis.diagnosticsOf(fixture.path).filter(({ severity }) => severity === 'error');
          const isRight = errors.length === Number(isRefused) && errors.every(({ rule }) => rule === id);
          return isRight ? [] : `${source} gives [${errors.map(({ message }) => message).join(' | ')}]`;
        });
      assert.deepEqual(faults, []);
    });
  }
});
