import assert from 'node:assert/strict';
import { actionAt } from '../support/generation';
import { withServer, type LspClient } from '../support/lsp-client';

const main = 'main.dpr';

async function textAfter(client: LspClient, title: RegExp, only?: string[]) {
  const action = await actionAt(client, client.cursors[0], title, only);
  return client.textAfter(action.edit, main);
}

async function rulesIn(client: LspClient, text: string) {
  await client.open(main, text);
  return (await client.diagnostics(main)).map(({ code }) => code);
}

describe('fixes', () => {
  const pitfall = 'program main;\r\nbegin\r\n\tif ‸not ParamCount = 5 then Halt;\r\nend.';

  it('mends a finding', () =>
    withServer(pitfall, async (client) => {
      assert.deepEqual(await rulesIn(client, await textAfter(client, /<>/)), []);
    }));

  it("writes suppression comments that work, in the file's own style", () =>
    withServer(pitfall, async (client) => {
      const [line, file] = [await textAfter(client, /on this line/), await textAfter(client, /in this file/)];
      assert.match(line, /begin\r\n\t\/\/ pascal-lens-disable-next-line not-precedence\r\n\tif/);
      assert.match(file, /^\/\/ pascal-lens-disable-file not-precedence\r\nprogram/);
      assert.deepEqual([await rulesIn(client, line), await rulesIn(client, file)], [[], []]);
    }));

  it('adds a second rule to the comment that is there', () =>
    withServer(
      pitfall.replace('\tif', '// pascal-lens-disable-next-line empty-loop -- why\r\n\tif'),
      async (client) => {
        const text = await textAfter(client, /on this line/);
        assert.match(text, /next-line not-precedence, empty-loop -- why/);
        assert.deepEqual(await rulesIn(client, text), []);
      },
    ));

  it('applies the safe fixes alone in a fix-all', () =>
    withServer(
      'program main; var A: array(.0..1.) of Byte; begin‸ A(.0.) := 1; if not A[0] = 5 then Halt end.',
      async (client) => {
        assert.match(
          await textAfter(client, /all safe/, ['source.fixAll']),
          /array\[0\.\.1\] .* A\[0\] := 1; if not A\[0\] = 5/,
        );
      },
    ));
});
