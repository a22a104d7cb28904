// Damages project and configuration files at random. PROJECT_FUZZ_RUNS and PROJECT_FUZZ_SEED set the length and seed.
import assert from 'node:assert/strict';
import { Workspace } from '../../server/src/project/workspace';
import { type Files, open, ruleIds } from './fixture';
import { configurationSample, delphiSample, fpcSample, lazarusSample, legacySample } from './samples';

const runs = Number(process.env.PROJECT_FUZZ_RUNS ?? 400);
const seed = Number(process.env.PROJECT_FUZZ_SEED ?? 1);

/** A thousand times a usual run, so that only a hang reaches it. */
const hangMilliseconds = 5000;

const fragments = [
  ...`< > </ /> & &#0; &#x110000; " ' $( ) ( [ ] { } ; , : * ** \\ / .. = ! <!-- <![CDATA[ <!DOCTYPE %2e # - +`.split(
    ' ',
  ),
  ...[
    '$(Config)',
    '$PkgDir(tools)',
    'if ',
    'case ',
    'end',
    'constructor',
    '__proto__',
    'null',
    '#ENDIF\n',
    '\0',
    '\x1a',
  ],
  ...['\r', '\n', '\uD800', '\uFEFF', '表'],
];

function randomNumbers(start: number) {
  let state = start;
  return (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

function damage(text: string, below: (limit: number) => number) {
  // Half of the edits go inside a value, where the XML stays well-formed and the small languages are reached.
  const values = [...text.matchAll(/="[^"]+|>[^<\s][^<]*/g)];
  const value = below(2) === 0 ? values[below(values.length)] : undefined;
  const start = value ? value.index + 2 + below(value[0].length - 1) : below(text.length + 1);
  const end = start + below(value ? 3 : 40);
  const fragment = fragments[below(fragments.length)] ?? '';
  const from = below(text.length);
  const replacements = ['', fragment, fragment.repeat(below(2000)), text.slice(from, from + below(200))];
  return below(20) === 0 ? text.slice(0, start) : text.slice(0, start) + replacements[below(4)] + text.slice(end);
}

function describeAll(workspace: Workspace, sources: string[]) {
  const answers = sources.map((source) => {
    const project = workspace.projectFor(source);
    return {
      file: project.file,
      options: project.optionsFor(source),
      own: project.ownFiles(),
      belongs: project.belongsToTarget(source),
      units: ['Money', 'Was', 'driver', 'pipes', 'SysUtils'].map((name) => project.findUnit(name, source)),
      include: project.findInclude('body.inc', source, source),
    };
  });
  const problems = workspace.problems();
  for (const { path, start, end } of problems) {
    assert.ok(start >= 0 && start <= end && end <= (workspace.files.read(path)?.text.length ?? 0), 'span out of range');
  }
  return { answers, problems: problems.map((problem) => JSON.stringify(problem)).sort() };
}

describe('damaged project files', () => {
  const samples: [Files, string[]][] = [
    [delphiSample, ['App.dpr', 'src/Report.pas', 'All.groupproj']],
    [{ ...delphiSample, ...configurationSample }, ['Helper.pas']],
    [legacySample, ['dof/Old.dpr', 'cfg/Old.dpk', 'bds/Old.dpr']],
    [lazarusSample, ['app.lpr', 'tools/src/gauge.pas']],
    [fpcSample, ['tool.pp', 'json/src/fpjson.pp']],
  ];

  it(`give no exception, hang or difference from a fresh workspace in ${runs} runs`, function () {
    this.timeout(0);
    const below = randomNumbers(seed);
    const fixtures = samples.map(([files, sources]) => {
      const { workspace, path, environment } = open(files);
      const names = Object.keys(files).filter((name) => !/\.(pas|inc)$/i.test(name) && !files[name]?.includes('unit '));
      return { files, workspace, path, environment, names, sources: sources.map(path) };
    });
    let reported = 0;
    for (let run = 0; run < runs; run++) {
      const fixture = fixtures[run % fixtures.length];
      assert.ok(fixture);
      const { files, workspace, path, environment, names, sources } = fixture;
      const name = names[below(names.length)] ?? '';
      let text = String(files[name]);
      for (let edits = 1 + below(3); edits > 0; edits--) text = damage(text, below);
      try {
        const started = process.cpuUsage();
        const fresh = new Workspace({ roots: workspace.roots, ruleIds, environment });
        for (const each of [workspace, fresh]) each.files.open(path(name), text);
        const result = describeAll(workspace, sources);
        assert.deepEqual(result, describeAll(fresh, sources));
        assert.ok(process.cpuUsage(started).user / 1000 < hangMilliseconds, 'too slow');
        if (result.problems.length > 0) reported++;
        workspace.files.close(path(name));
      } catch (cause) {
        throw new Error(`Run ${run} of seed ${seed} failed on ${name}: ${JSON.stringify(text)}`, { cause });
      }
    }
    assert.ok(reported > runs / 10 && reported < runs * 0.9, `${reported} of the files were reported as broken`);
  });
});
