import assert from 'node:assert/strict';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { bin } from '../../package.json';
import { installationRoot } from '../../server/src/installation';
import { run, useScratch } from '../package/product';

describe('Neovim, configured as the docs say', function () {
  this.timeout(240_000);
  const scratch = useScratch();
  let shown: { rules: string[]; hover: string; definition: string };

  before(() => {
    const { folder, examples } = scratch;
    const configuration = /```lua\n(.*?)```/s.exec(readFileSync(join(installationRoot, 'docs/editors.md'), 'utf8'));
    assert.ok(configuration);
    writeFileSync(join(folder, 'init.lua'), configuration[1]);
    symlinkSync(join(installationRoot, bin['pascal-lens']), join(folder, 'pascal-lens'));
    const env = { PATH: folder + delimiter + process.env.PATH, HOME: folder, XDG_CACHE_HOME: folder };
    const args = ['--headless', '-n', '-u', join(folder, 'init.lua'), '-S', join(__dirname, 'neovim.lua')];
    shown = JSON.parse(run('nvim', args, examples, { env }));
  });

  it('gets diagnostics', () => assert.ok(shown.rules.includes('incompatible-types'), shown.rules.join()));
  it('shows a hover', () => assert.match(shown.hover, /Cents: Integer/));
  it('jumps to a definition in another unit', () => assert.match(shown.definition, /^property Cents/));
});
