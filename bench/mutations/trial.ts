// Puts mutants before Free Pascal and before Pascal Lens, and compares their verdicts.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Analysis } from '../../server/src/features/analysis';
import { seededRandom } from '../../test/support/random';
import { mutationKinds, sitesOf, type MutationKind } from './mutants';

export interface Finding {
  readonly line: number;
  readonly message: string;
  /** Of our error: the line of the first token after it, where the compiler notices a call's fault if no `;` follows. */
  readonly nextLine?: number;
}

export interface Trial {
  readonly kind: MutationKind;
  /** The file, the line and the change. */
  readonly description: string;
  /** The compiler's first error. Absent where it accepts the mutant. */
  readonly refusal: Finding | undefined;
  readonly errors: readonly Finding[];
}

export interface TrialOptions {
  readonly folders: readonly string[];
  readonly count: number;
  readonly seed: number;
}

/** The units that a mutant uses are the installed ones, so only the mutant itself is compiled. */
function askCompiler(scratch: string, path: string, text: string): Finding | undefined {
  const name = basename(path);
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch);
  writeFileSync(join(scratch, name), text);
  const { status, stdout, error } = spawnSync('fpc', ['-s', '-ve', `-Fi${dirname(path)}`, name], {
    cwd: scratch,
    encoding: 'utf8',
  });
  if (error) throw error;
  if (status === 0) return undefined;
  const [, line = '0', message = stdout] = /\((\d+)(?:,\d+)?\) (?:Error|Fatal): (.*)/.exec(stdout) ?? [];
  return { line: Number(line), message };
}

function errorsOf(analysis: Analysis, path: string): Finding[] {
  const file = analysis.workspace.files.read(path);
  const lineAt = (offset: number): number => (file?.positionAt(offset).line ?? 0) + 1;
  const gapAfter = (offset: number): number => /^\s*/.exec(file?.text.slice(offset) ?? '')?.[0].length ?? 0;
  return analysis
    .diagnosticsOf(path)
    .filter(({ severity }) => severity === 'error')
    .map(({ start, end, rule, message }) => ({
      line: lineAt(start),
      nextLine: lineAt(end + gapAfter(end)),
      message: `${rule}: ${message}`,
    }));
}

export async function runTrials({ folders, count, seed }: TrialOptions): Promise<Trial[]> {
  const analysis = await Analysis.create({ roots: [...folders], flags: { compiler: 'fpc-3.2.2' } });
  const { files } = analysis.workspace;
  const subjects = folders
    .flatMap((folder) =>
      readdirSync(folder)
        .sort()
        .map((name) => join(folder, name)),
    )
    .flatMap((path) => (/\.(pas|pp)$/i.test(path) && analysis.unitFor(path)) || [])
    .map((unit) => ({ path: unit.path, text: files.read(unit.path)?.text ?? '', sites: sitesOf(unit) }));
  const scratch = mkdtempSync(join(tmpdir(), 'pascal-lens-mutants-'));
  const { pick } = seededRandom(seed);
  try {
    const sound = subjects.filter(({ path, text }) => !askCompiler(scratch, path, text));
    return Array.from({ length: count }, (_, index) => {
      const kind = mutationKinds[index % mutationKinds.length];
      const candidates = sound.filter(({ sites }) => sites[kind].length > 0);
      if (candidates.length === 0) throw new Error(`No unit that fpc compiles has a place to ${kind}.`);
      const { path, text, sites } = pick(candidates);
      const { start, end, choices } = pick(sites[kind]);
      const [oldText, newText] = [text.slice(start, end), pick(choices)];
      const mutant = text.slice(0, start) + newText + text.slice(end);
      files.open(path, mutant);
      const errors = errorsOf(analysis, path);
      files.open(path, text);
      const place = `${basename(path)}:${text.slice(0, start).split('\n').length}`;
      const description = `${place} "${oldText.replace(/\s+/g, ' ').slice(0, 50)}" to "${newText}"`;
      return { kind, description, refusal: askCompiler(scratch, path, mutant), errors };
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export function isCaught({ refusal, errors }: Trial): boolean {
  return errors.some(({ line }) => line === refusal?.line);
}

/** The compiler's line is not ours, but that of the token after the code that we mark. */
export function isNoticedLate(trial: Trial): boolean {
  return !isCaught(trial) && trial.errors.some(({ nextLine }) => nextLine === trial.refusal?.line);
}

export function isFalselyRefused({ refusal, errors }: Trial): boolean {
  return !refusal && errors.length > 0;
}

export function describeTrial({ kind, description, refusal, errors }: Trial): string {
  const describe = (finding: Finding | undefined): string =>
    finding ? `${finding.line}: ${finding.message}` : 'no error';
  return `${kind} ${description}\n  fpc:  ${describe(refusal)}\n  ours: ${describe(errors[0])}`;
}
