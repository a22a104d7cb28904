// Debian's Free Pascal and Lazarus sources all compile. So `check` may give no error on them, and only the warnings
// in real-code.tsv. Each of those has a model-labelled reason why it is true, or one that starts with "False:" where
// the rule is known to be wrong.
//
// To renew the list: UPDATE_REAL_CODE=1 npm run test:fpc -- --grep "real code"
// That adds each new warning as UNREVIEWED, which fails until its message is replaced by a reason that quotes no code.
// Warnings that are gone are dropped only when every check has run.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkAsJson } from '../cli/bin';

const trees = { fpc: '/usr/share/fpcsrc/3.2.2', lazarus: '/usr/lib/lazarus/2.2.6' };
const packages = ['fcl-base', 'fcl-json', 'fcl-xml', 'fcl-db', 'fcl-passrc', 'rtl-generics'];

const sets = [
  { name: 'the run-time library', tree: 'fpc', paths: ['rtl'] },
  {
    name: 'packages',
    tree: 'fpc',
    paths: packages.map((name) => `packages/${name}/src`),
  },
  {
    name: 'components',
    tree: 'lazarus',
    paths: ['lcl/lclbase.lpk', ...['lazutils', 'synedit', 'codetools'].map((name) => `components/${name}/${name}.lpk`)],
  },
  { name: 'the IDE', tree: 'lazarus', paths: ['ide/lazarus.lpi'] },
] as const;
const libraries = ['auto', 'bundled'];

const listFile = join(__dirname, 'real-code.tsv');
const header = 'file\tline\trule\treason (model-labelled)';
const unreviewed = 'UNREVIEWED: ';

/** The reasons, by the first three columns. */
function readList() {
  const rows = readFileSync(listFile, 'utf8').split(/\r?\n/).slice(1).filter(Boolean);
  return new Map(rows.map((row) => [row.split('\t', 3).join('\t'), row.split('\t')[3] ?? '']));
}

function writeList(reasons: Map<string, string>) {
  const rows = [...reasons].map((row) => row.join('\t')).sort(new Intl.Collator('en', { numeric: true }).compare);
  writeFileSync(listFile, `${[header, ...rows].join('\n')}\n`);
}

describe('real code', function () {
  this.timeout(20 * 60_000);
  const reasons = readList();
  const seen = new Set<string>();
  let completedChecks = 0;

  // After each check, so that an interrupted run keeps what it found.
  afterEach(() => {
    if (!process.env.UPDATE_REAL_CODE) return;
    const isComplete = completedChecks === sets.length * libraries.length;
    writeList(new Map([...reasons].filter(([key]) => seen.has(key) || !isComplete)));
  });

  for (const { name, tree, paths } of sets) {
    for (const sdk of libraries) {
      it(`${name}, with --sdk ${sdk}`, () => {
        const flags = ['--sdk', sdk, '--target', 'linux64', '--min-severity', 'warning'];
        const { diagnostics, report, stderr } = checkAsJson([...flags, ...paths], trees[tree]);
        assert.equal(report.summary.internalFaults, 0, stderr);
        assert.ok(report.summary.lines > 100_000, `Only ${report.summary.lines} lines were checked.\n${stderr}`);
        completedChecks++;

        const unexpected = diagnostics.flatMap(({ file, line, rule, severity, message }) => {
          const key = [`${tree}/${file}`, line, rule].join('\t');
          if (severity === 'warning') {
            seen.add(key);
            const reason = reasons.get(key) || unreviewed + message;
            reasons.set(key, reason);
            if (!reason.startsWith(unreviewed)) return [];
          }
          return `${join(trees[tree], file)}:${line}: ${severity}: ${message} [${rule}]`;
        });
        assert.equal(unexpected.length, 0, `Errors and unreviewed warnings:\n${unexpected.join('\n')}`);
      });
    }
  }
});
