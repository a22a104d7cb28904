import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Query } from 'web-tree-sitter';
import { grammarFolder } from './cli';
import { loadWasm } from './wasm';

const read = (name: string) => readFileSync(join(grammarFolder, name), 'utf8');

describe('the grammar’s queries', () => {
  it('highlight every keyword', () => {
    const nodeTypes: { type: string; named: boolean }[] = JSON.parse(read('src/node-types.json'));
    const keywords = nodeTypes.filter(({ type, named }) => !named && /^[a-z]+$/.test(type)).map(({ type }) => type);
    const highlights = read('queries/highlights.scm');
    assert(keywords.includes('begin'));
    assert.deepEqual(
      keywords.filter((keyword) => !highlights.includes(`"${keyword}"`)),
      [],
    );
  });

  it('fold sections, types, routines, blocks and comments', async () => {
    const { language, withTree } = await loadWasm();
    const source = `unit Shapes;
      interface
      type
        TShape = class
        public
          Size: Byte;
        end;
      implementation
      { Draws
        it. }
      procedure Draw;
      begin
        repeat
          Step
        until Done
      end;
      end.`;
    const query = new Query(language, read('queries/folds.scm'));
    const folds = withTree(source, ({ rootNode }) =>
      query.captures(rootNode).map(({ node }) => `${node.startPosition.row + 1}-${node.endPosition.row + 1}`),
    );
    assert.deepEqual(folds, ['2-7', '3-7', '4-7', '5-6', '8-16', '9-10', '11-16', '12-16', '13-15']);
  });
});
