import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findDifferences, generateParser, grammarFolder, runTreeSitter, type TreeDifference } from './cli';
import { hasError, readCorpus, recoveryFile } from './corpus';

describe('the grammar’s corpus', function () {
  this.timeout(600_000);
  const corpus = readCorpus();
  let differences: TreeDifference[];
  before(() => (differences = findDifferences()));

  for (const [file, cases] of corpus) {
    it(`gives the trees of ${file}`, () => {
      assert(cases.length > 0);
      for (const { name, tree } of cases) {
        assert.equal(hasError(tree), file === recoveryFile, name);
        const difference = differences.find((other) => other.name === name);
        if (difference) assert.equal(difference.actual, difference.expected, name);
      }
    });
  }

  it('shows every kind of node', () => {
    const nodeTypes: { type: string; named: boolean }[] = JSON.parse(
      readFileSync(join(grammarFolder, 'src/node-types.json'), 'utf8'),
    );
    const shown = new Set([...corpus.values()].flat().flatMap(({ tree }) => tree.match(/(?<=\()\w+/g) ?? []));
    const missing = nodeTypes.filter(({ type, named }) => named && !type.startsWith('_') && !shown.has(type));
    assert.deepEqual(
      missing.map(({ type }) => type),
      [],
    );
  });
});

describe('the tree-sitter command', function () {
  this.timeout(600_000);
  before(generateParser);

  it('passes the corpus and the highlight and tag assertions', () => {
    const { isSuccess, stdout, stderr } = runTreeSitter('test');
    assert(isSuccess, stdout + stderr);
    assert.match(stdout, /syntax highlighting:[^]*assertions[^]*tags:[^]*assertions/);
  });
});
