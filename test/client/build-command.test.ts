import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildCommandOf, chooseBuildable } from '../../client/tasks/build-command';

describe('build tasks', () => {
  const folder = resolve('project');

  it('choose the tool by the kind of project, and pass the configuration in its words', () => {
    const commandLine = (project: string) => {
      const { program, args } = buildCommandOf({ project, configuration: 'Release', args: ['-x'] }, folder, {});
      return [program, ...args.slice(0, -1)].join(' ');
    };
    assert.equal(commandLine('App.DPROJ'), 'msbuild -nologo -v:minimal -p:Config=Release -x');
    assert.equal(commandLine('app.lpi'), 'lazbuild --build-mode=Release -x');
    assert.equal(commandLine('app.lpr'), 'fpc -vbewn -x');
  });

  it('pass an odd file name as one absolute path', () => {
    const project = '-o a; $(b) & c.lpr';
    assert.deepEqual(buildCommandOf({ project }, folder, {}).args, ['-vbewn', join(folder, project)]);
  });

  it('are offered once for each project, and never for a name that the editor would expand', () => {
    const paths = ['App.dpr', 'app.dproj', 'b.lpr', 'b.lpi', 'tool.lpr', '${command:x}.lpr'];
    assert.deepEqual(chooseBuildable(paths), ['app.dproj', 'b.lpi', 'tool.lpr']);
  });

  it("take Delphi's variables from rsvars.bat, unless they are already set", () => {
    const bin = mkdtempSync(join(tmpdir(), 'pascal-lens-'));
    try {
      const script = '@SET BDS=C:\\Studio\r\n@SET FrameworkDir=C:\\Net\r\n@SET PATH=%FrameworkDir%;%PATH%\r\n';
      writeFileSync(join(bin, 'rsvars.bat'), script);
      const { program, env } = buildCommandOf({ project: 'App.dproj' }, folder, { PATH: bin });
      assert.equal(program, join('C:\\Net', 'MSBuild.exe'));
      assert.deepEqual(env, { BDS: 'C:\\Studio', FRAMEWORKDIR: 'C:\\Net', PATH: `C:\\Net;${bin}` });
      assert.equal(buildCommandOf({ project: 'App.dproj' }, folder, { PATH: bin, BDS: 'D:' }).env, undefined);
    } finally {
      rmSync(bin, { recursive: true });
    }
  });
});
