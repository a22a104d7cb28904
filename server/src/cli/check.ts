// The `check` command, from its parsed options to the exit code.
import { Analysis } from '../features/analysis';
import type { Settings } from '../project/settings';
import type { Workspace } from '../project/workspace';
import type { Severity } from '../text/span';
import { type Finding, isAtLeast, locate } from './finding';
import { type FormatName, formats } from './formats';
import { findingText } from './formats/text';
import { type PoolOptions, runTasks } from './pool';
import { countOf, createReport, type Report } from './report';
import { openRoots } from './roots';
import { locatePaths, selectTasks } from './tasks';
import { colorsFor, Progress, write } from './terminal';
import { exitCodes } from './usage-error';
import { relativePath } from './wording';

export interface CheckOptions {
  readonly format: FormatName;
  readonly failOn: Severity | 'never';
  readonly minSeverity?: Severity;
  readonly unresolved?: boolean;
  readonly jobs?: number;
}

/** With more hints than this, a report for people counts them by rule, so that they do not bury the rest. */
const maxListedHints = 20;
const maxNamedUnits = 3;

function projectFindings(workspace: Workspace): Finding[] {
  return workspace.problems().map((problem) => {
    const { rule, severity, message } = problem;
    return { ...locate(problem, workspace.files.read(problem.path)), rule, severity, message, related: [], fixes: [] };
  });
}

function listedFindings({ findings }: Report, { format, failOn, minSeverity }: CheckOptions): Finding[] {
  const foldsHints = format === 'text' && failOn !== 'hint' && countOf(findings, 'hint') > maxListedHints;
  return findings.filter(({ severity }) => isAtLeast(severity, minSeverity ?? (foldsHints ? 'information' : 'hint')));
}

function noticesOf({ missingUnits, faults }: Report): string[] {
  const notices = faults.map(
    ({ path, stack }) => `"${relativePath(path)}" was not checked, through a fault in Pascal Lens itself:\n${stack}`,
  );
  const names = missingUnits.filter(({ isVendor }) => isVendor).map(({ name }) => name);
  if (names.length === 0) return notices;
  const more = names.length > maxNamedUnits ? ` and ${names.length - maxNamedUnits} more` : '';
  return [
    ...notices,
    `Names from units that ship with the compiler are not checked, since their source was not found: ` +
      `${names.slice(0, maxNamedUnits).join(', ')}${more}. Point --sdk at that source.`,
  ];
}

async function print(report: Report, { files }: Workspace, options: CheckOptions): Promise<void> {
  const listed = listedFindings(report, options);
  const context = { listed, listsUnresolved: options.unresolved ?? false, files, colors: colorsFor(process.stdout) };
  await write(process.stdout, formats[options.format](report, context));
}

/** Nothing is checked under settings that may not be what was meant. A tool still gets a report that it can read. */
async function refuseConfiguration(faults: Finding[], workspace: Workspace, options: CheckOptions): Promise<number> {
  const { files } = workspace;
  const context = { files, colors: colorsFor(process.stderr) };
  const texts = faults.map((fault) =>
    files.isFile(fault.path) ? findingText(fault, context) : `error: ${fault.message}`,
  );
  await write(process.stderr, `${texts.join('\n\n')}\n`);
  if (options.format !== 'text') await print(createReport([], faults), workspace, options);
  return exitCodes.wrongUsage;
}

export async function check(written: readonly string[], flags: Settings, options: CheckOptions): Promise<number> {
  const analysis = await Analysis.create({ roots: [], flags });
  const { workspace } = analysis;
  const paths = locatePaths(workspace, written.length > 0 ? written : ['.']);
  openRoots(workspace, paths);
  const selection = selectTasks(workspace, paths);
  const faults = projectFindings(workspace).filter(
    ({ rule, severity }) => rule === 'invalid-configuration' && severity === 'error',
  );
  if (faults.length > 0) return refuseConfiguration(faults, workspace, options);

  const notices = [...selection.notices];
  const progress = new Progress();
  const pool: PoolOptions = {
    flags,
    extras: { names: options.unresolved ? 'list' : options.format === 'json' ? 'count' : 'none', fixes: false },
    jobs: options.jobs,
    onProgress: (done, total) => progress.show(done, total),
    onNotice: (notice) => notices.push(notice),
  };
  const results = await runTasks(analysis, selection.tasks, pool);
  progress.clear();
  const report = createReport(results, projectFindings(workspace));
  await print(report, workspace, options);
  for (const notice of [...notices, ...noticesOf(report)]) await write(process.stderr, `notice: ${notice}\n`);
  const { failOn } = options;
  const hasFailed = failOn !== 'never' && report.findings.some(({ severity }) => isAtLeast(severity, failOn));
  return hasFailed || report.faults.length > 0 ? exitCodes.failed : exitCodes.passed;
}
