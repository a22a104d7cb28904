// Renames symbols of real packages one after another, and has fpc compile them after each.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ResponseError, type WorkspaceEdit } from 'vscode-languageserver';
import { applyOnDisk } from '../support/edits';
import { writeSources } from '../support/fixture';
import { LspClient } from '../support/lsp-client';
import { seededRandom } from '../support/random';

const packages = ['fcl-json', 'fcl-passrc'];
const renames = 50;

/** Each finds names of about that kind. A match in a comment is refused, and another is drawn. */
const kinds = Object.entries({
  class: /\w+(?=\s*=\s*class\s*\()/gi,
  method: /(?<=^ +(?:procedure|function) )\w+/gim,
  override: /(?<=(?:procedure|function) )\w+(?=.*\boverride;)/gi,
  property: /(?<=^ +property )\w+/gim,
  field: /(?<=^ +)F[A-Z]\w+(?= *:[^=])/gm,
  constant: /(?<=^ +)[^\WT]\w+(?= *= *['\d])/gm,
  'enumeration member': /(?<=[(,] ?)[a-z]{2,4}[A-Z]\w+(?=[,)])/g,
  parameter: /(?<=(?:procedure|function) [\w.]+ ?\((?:const )?)\w+(?= *:)/gi,
  variable: /(?<=^ *var\s+)\w+(?= *[:,])/gim,
  routine: /(?<=^(?:procedure|function) )\w+(?= *[(:;])/gim,
  'member in use': /(?<=[a-z)\]]\.)[A-Z]\w+/g,
  unit: /(?<=^unit )\w+/gim,
});

/** The refusals that a name which is used nowhere may get. */
const fairRefusal = /library|no name here|for\.\.in|declared by the compiler/;

function unitsIn(folder: string) {
  return readdirSync(folder)
    .filter((name) => /\.(pp|pas)$/.test(name))
    .sort();
}

/** Empty if the folder's units compile. */
function errorsIn(folder: string, output: string) {
  const names = unitsIn(folder).map((name) => name.replace(/\.\w+$/, ''));
  writeFileSync(join(output, 'all.pas'), `uses ${names.join(', ')}; begin end.`);
  const flags = ['-B', '-Cn', '-S2h', '-v0e', `-Fu${folder}`, `-Fi${folder}`];
  const { status, stdout } = spawnSync('fpc', [...flags, 'all.pas'], { cwd: output, encoding: 'utf8' });
  return status === 0 ? '' : stdout || 'fpc did not run';
}

describe('rename, judged by fpc', () => {
  it(`leaves fcl-json and fcl-passrc compiling after each of ${renames} renames`, async function () {
    this.timeout(30 * 60_000);
    const random = seededRandom(1);
    const { root } = writeSources({ 'pascal-lens.json': '{ "compiler": "fpc-3.2.2", "mode": "objfpc" }' });
    const outputs = writeSources({}).root;
    for (const name of packages) {
      cpSync(`/usr/share/fpcsrc/3.2.2/packages/${name}/src`, join(root, name), { recursive: true });
      mkdirSync(join(outputs, name));
      assert.equal(errorsIn(join(root, name), join(outputs, name)), '');
    }
    const client = await LspClient.start(root);
    try {
      for (let done = 0, tries = 0; done < renames; tries++) {
        assert.ok(tries < 4 * renames, 'Too many renames were refused.');
        const [kind, pattern] = kinds[done % kinds.length];
        const name = random.pick(packages);
        const path = join(root, name, random.pick(unitsIn(join(root, name))));
        const text = readFileSync(path, 'utf8');
        const match = random.pick([...text.matchAll(pattern)]) as RegExpExecArray | undefined;
        if (!match) continue;
        // A name from the code nearby tests that a rename is refused where it would clash.
        const nearby = text.slice(match.index, match.index + 1500).match(/\b[A-Z]\w+/g) ?? [];
        const isRisky = nearby.length > 0 && random.below(3) === 0;
        const newName = isRisky ? random.pick(nearby) : `Fresh${tries}`;
        const label = `${kind} ${match[0]} in ${path} to ${newName}`;
        const params = {
          textDocument: client.document(path),
          position: client.textDocument(path).positionAt(match.index),
        };
        const edit = await client
          .request<WorkspaceEdit>('textDocument/rename', { ...params, newName })
          .catch((fault: unknown) => {
            assert.ok(fault instanceof ResponseError, label);
            assert.match(fault.message, isRisky ? /`|no name here/ : fairRefusal, `${label}: ${fault.message}`);
          });
        if (!edit || newName === match[0]) continue;
        assert.ok(applyOnDisk(edit).includes(params.textDocument.uri), label);
        assert.equal(errorsIn(join(root, name), join(outputs, name)), '', label);
        done++;
      }
    } finally {
      await client.stop();
    }
  });
});
