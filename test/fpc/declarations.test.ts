import assert from 'node:assert/strict';
import { cases } from '../rules/declarations/cases';
import { fpc } from '../support/fpc';

describe('the errors of declarations, before fpc', () => {
  for (const id of new Set(cases.map(({ rule }) => rule))) {
    it(`fpc refuses the cases that ${id} reports, and no others`, function () {
      this.timeout(300_000);
      const faults = cases
        .filter(({ rule, dialect }) => rule === id && dialect !== 'delphi')
        .flatMap(({ source, isRefused }) => {
          const { compiles, errors } = fpc(source, { flags: ['-s'] });
          return compiles === isRefused ? `${source} gives [${errors[0]?.text ?? ''}]` : [];
        });
      assert.deepEqual(faults, []);
    });
  }
});
