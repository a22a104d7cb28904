import assert from 'node:assert/strict';
import { dproj, open, unit } from './fixture';
import { delphiSample } from './samples';

describe('changes', () => {
  it('keep the project where none of its answers would differ', () => {
    const { workspace, project, path, findUnit, options, save, remove } = open(delphiSample);
    const before = [project('App.dpr'), options('App.dpr')];
    findUnit('Helper', 'App.dpr');
    save('Helper.pas', unit('Helper', 'const A = 1;'));
    save('new/Other.pas', unit('Other'));
    remove('Unused.pas');
    save('App.dproj', `${delphiSample['App.dproj']}<!-- saved -->`);
    workspace.files.open(path('App.dpr'), `${delphiSample['App.dpr']} typed`);
    workspace.setEditorSettings({});
    assert.equal(project('App.dpr'), before[0]);
    assert.equal(options('App.dpr'), before[1]);
    assert.equal(findUnit('Other', 'App.dpr'), 'new/Other.pas');
  });

  it('replace the project when a unit that it looked for comes or goes', () => {
    const { project, findUnit, save, remove } = open({ 'a.pas': '' });
    assert.equal(findUnit('Late', 'a.pas'), undefined);
    const first = project('a.pas');
    save('new/deep/Late.pas', unit('Late'));
    assert.equal(findUnit('Late', 'a.pas'), 'new/deep/Late.pas');
    assert.notEqual(project('a.pas'), first);
    remove('new');
    assert.equal(findUnit('Late', 'a.pas'), undefined);
  });

  it('replace only the project whose file changed', () => {
    const { project, options, save } = open({ 'a/A.dproj': dproj(''), 'b/B.dproj': dproj('') });
    const [a, b] = [project('a/x.pas'), project('b/x.pas')];
    save('a/A.dproj', dproj('<DCC_Define>NEW</DCC_Define>'));
    assert.deepEqual(options('a/x.pas').defines, ['NEW']);
    assert.notEqual(project('a/x.pas'), a);
    assert.equal(project('b/x.pas'), b);
  });

  it('follow an imported option set, and a unit added to the main source', () => {
    const { workspace, path, options, findUnit, save } = open({
      ...delphiSample,
      'deep/er/Unused.pas': unit('Unused'),
    });
    assert.equal(findUnit('Unused', 'Helper.pas'), 'Unused.pas');
    save('Shared.optset', delphiSample['Shared.optset'].replace('SHARED', 'OTHER'));
    assert.deepEqual(options('App.dpr').defines, ['TRACE', 'OTHER']);
    workspace.files.open(path('App.dpr'), "uses Unused in 'deep\\er\\Unused.pas';");
    assert.equal(findUnit('Unused', 'Helper.pas'), 'deep/er/Unused.pas');
  });

  it('follow a configuration file that is open and was never saved', () => {
    const { workspace, path, project, problems } = open({ 'a.pas': '' });
    assert.equal(project('a.pas').compiler.id, 'delphi-13');
    workspace.files.open(path('pascal-lens.json'), '{ "compiler": "delphi-7", ');
    assert.deepEqual([project('a.pas').compiler.id, problems().length], ['delphi-7', 1]);
    workspace.files.close(path('pascal-lens.json'));
    assert.deepEqual([project('a.pas').compiler.id, problems()], ['delphi-13', []]);
  });

  it('follow a mode and an include directive as they are typed', () => {
    const { workspace, path, project, short } = open({ 'a.pas': '', 'x.inc': '' });
    assert.deepEqual([project('a.pas').compiler.family, workspace.includersOf(path('x.inc'))], ['delphi', []]);
    workspace.files.open(path('a.pas'), '{$mode objfpc} {$I x.inc}');
    assert.deepEqual(workspace.includersOf(path('x.inc')).map(short), ['a.pas']);
    assert.equal(project('x.inc').compiler.family, 'fpc');
  });

  it("follow a neighbour's mode, which a file with none of its own goes by", () => {
    const { workspace, path, project } = open({ 'a.pas': 'unit a;', 'b.pas': 'unit b;' });
    const familyWith = (text: string) => (workspace.files.open(path('b.pas'), text), project('a.pas').compiler.family);
    assert.deepEqual(['unit b; {$mode tp}', 'unit b;', 'unit b; {$mode tp}'].map(familyWith), ['fpc', 'delphi', 'fpc']);
  });

  it('decode files again when the encoding is set', () => {
    const { workspace, path, save } = open({ 'a.pas': Buffer.from([0xc0]) });
    assert.equal(workspace.files.read(path('a.pas'))?.text, 'À');
    save('pascal-lens.json', '{ "encoding": "windows-1251" }');
    assert.equal(workspace.files.read(path('a.pas'))?.text, 'А');
  });

  it('follow the roots', () => {
    const { workspace, path, findUnit } = open({ 'a/x.pas': '', 'b/U.pas': unit('U') }, { roots: ['a'] });
    assert.equal(findUnit('U', 'a/x.pas'), undefined);
    workspace.setRoots([path('a'), path('b')]);
    assert.equal(findUnit('U', 'a/x.pas'), 'b/U.pas');
  });
});
