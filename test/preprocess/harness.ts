import { posix } from 'node:path';
import assert from 'node:assert/strict';
import { findCompiler } from '../../server/src/dialect/compilers';
import type { CompileOptions, Mode } from '../../server/src/dialect/dialect';
import { findTarget } from '../../server/src/dialect/targets';
import { preprocess } from '../../server/src/preprocess/preprocess';
import type { NameAnswer, Preprocessed, PreprocessHost } from '../../server/src/preprocess/preprocessed';
import { SourceFile } from '../../server/src/text/source-file';

export interface Setup {
  compiler?: string;
  target?: string;
  mode?: Mode;
  defines?: string[];
  directives?: string[];
  /** By name, beside `/main.pas`. */
  includes?: Record<string, string>;
  /** What the used units say, by lower-case name. */
  units?: Record<string, NameAnswer>;
  extent?: 'interface' | 'whole';
}

export const inDelphi: Setup = { compiler: 'delphi-12', target: 'win32', mode: 'delphi' };

export function optionsOf({ mode = 'fpc', defines = [], directives = [], ...setup }: Setup): CompileOptions {
  const compiler = findCompiler(setup.compiler ?? 'fpc-3.2.2');
  const target = findTarget(setup.target ?? 'linux64');
  assert(compiler && target);
  return { compiler, target, mode, defines, directives };
}

export function hostOf(files: Map<string, SourceFile>, units: Setup['units'] = {}): PreprocessHost {
  return {
    readInclude: (name, from) => files.get(posix.join(posix.dirname(from.path), name)),
    askUnits: (name) => units[name.toLowerCase()] ?? {},
  };
}

export function filesOf(texts: Record<string, string>): Map<string, SourceFile> {
  return new Map(Object.entries(texts).map(([name, text]) => [`/${name}`, new SourceFile(`/${name}`, text)]));
}

export function run(text: string, setup: Setup = {}): Preprocessed {
  const host = hostOf(filesOf(setup.includes ?? {}), setup.units);
  const file = new SourceFile('/main.pas', text);
  return preprocess({ file, options: optionsOf(setup), host, extent: setup.extent ?? 'whole' });
}

/** The active code with its blanks squeezed. There must be no problem. */
export function code(text: string, setup: Setup = {}): string {
  const result = run(text, setup);
  assert.deepEqual(result.problems, []);
  return result.text.trim().replace(/\s+/g, ' ');
}

/** `true` or `false`, with a `?` if it was a guess. */
export function verdict(condition: string, before = '', setup: Setup = {}): string {
  const result = run(`${before} {$IF ${condition}} taken {$ENDIF}`, setup);
  assert.deepEqual(result.problems, []);
  return `${result.text.includes('taken')}${result.hasGuessedCondition ? '?' : ''}`;
}
