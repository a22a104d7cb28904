// Asks the installed Free Pascal what it makes of a program.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface FpcMessage {
  /** From 1. */
  line: number;
  text: string;
}

export interface FpcResult {
  compiles: boolean;
  errors: FpcMessage[];
  /** A fatal error, such as one of syntax, kept fpc from reading the rest. */
  stoppedEarly: boolean;
  warnings: FpcMessage[];
  /** What the program printed, trimmed. Empty where it was not run. */
  output: string;
  exitCode: number | undefined;
}

export interface FpcOptions {
  /** Links and runs the program. Without it fpc only compiles. */
  run?: boolean;
  flags?: string[];
  /** Units and include files, by name. */
  files?: Record<string, string>;
}

const timeout = 180_000;

export function fpc(source: string, { run = false, flags = [], files = {} }: FpcOptions = {}): FpcResult {
  const cwd = mkdtempSync(join(tmpdir(), 'pascal-lens-fpc-'));
  try {
    const name = /^\s*unit\s+([\w.]+)/im.exec(source)?.[1] ?? 'main';
    for (const [file, text] of Object.entries({ ...files, [`${name}.pas`]: source }))
      writeFileSync(join(cwd, file), text);
    const options = { cwd, encoding: 'utf8', timeout, maxBuffer: 2 ** 28 } as const;
    const compiled = spawnSync('fpc', ['-vew', '-Se100000', ...(run ? [] : ['-Cn']), ...flags, `${name}.pas`], options);
    if (compiled.error) throw compiled.error;
    const messages = (kinds: string) =>
      [...compiled.stdout.matchAll(new RegExp(`^\\S+\\((\\d+),\\d+\\) (?:${kinds}): (.*)`, 'gm'))].map((match) => ({
        line: Number(match[1]),
        text: match[2].trim(),
      }));
    const compiles = compiled.status === 0;
    const ran = compiles && run ? spawnSync(join(cwd, name), options) : undefined;
    return {
      compiles,
      errors: messages('Error|Fatal'),
      stoppedEarly: /Fatal: (?!There were|Compilation aborted|Internal error)/.test(compiled.stdout),
      warnings: messages('Warning'),
      output: ran?.stdout.trim() ?? '',
      exitCode: ran?.status ?? undefined,
    };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
