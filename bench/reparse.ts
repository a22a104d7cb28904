// Times a one-character edit against a full parse, preprocessing included in both.
// Usage: npx tsx bench/reparse.ts FILE [INCLUDE_FOLDER...]
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { findCompiler } from '../server/src/dialect/compilers';
import type { CompileOptions } from '../server/src/dialect/dialect';
import { findTarget } from '../server/src/dialect/targets';
import { preprocess } from '../server/src/preprocess/preprocess';
import type { Preprocessed, PreprocessHost } from '../server/src/preprocess/preprocessed';
import { loadParser, parseDocument } from '../server/src/syntax/parser';
import type { SyntaxDocument } from '../server/src/syntax/syntax-document';
import { SourceFile } from '../server/src/text/source-file';

const maxRatio = 0.1;
const editedRoutines = 40;

const readSource = (path: string): SourceFile => new SourceFile(path, readFileSync(path, 'utf8'));

function hostFor(folders: readonly string[]): PreprocessHost {
  const includes = new Map<string, SourceFile | undefined>();
  return {
    askUnits: () => ({}),
    readInclude(name, from) {
      if (!includes.has(name)) {
        const path = [dirname(from.path), ...folders].map((folder) => resolve(folder, name)).find(existsSync);
        includes.set(name, path === undefined ? undefined : readSource(path));
      }
      return includes.get(name);
    },
  };
}

function freePascalOptions(): CompileOptions {
  const [compiler, target] = [findCompiler('fpc-3.2.2'), findTarget('linux64')];
  if (!compiler || !target) throw new Error('The dialect tables lack Free Pascal for Linux.');
  return { compiler, target, mode: 'objfpc', defines: [], directives: [] };
}

function time(action: () => void): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

function median(times: readonly number[]): number {
  return times.toSorted((left, right) => left - right)[times.length >> 1] ?? NaN;
}

/** In the file, just after the `begin` of routines spread over it. */
function findEditOffsets({ module }: SyntaxDocument, source: Preprocessed, path: string): number[] {
  const offsets = (module.implementation?.declarations ?? []).flatMap((declaration) => {
    const block = declaration.kind === 'routineDeclaration' ? declaration.body?.block : undefined;
    const place =
      block?.kind === 'compound' ? source.map.toFile({ start: block.start, end: block.start + 5 }) : undefined;
    return place?.path === path ? [place.end] : [];
  });
  return offsets.filter((_, index) => index % Math.ceil(offsets.length / editedRoutines) === 0);
}

async function main(path: string, folders: readonly string[]): Promise<void> {
  await loadParser();
  const { text } = readSource(path);
  const request = { options: freePascalOptions(), host: hostFor(folders), extent: 'whole' } as const;
  const preprocessText = (edited: string, previous?: Preprocessed): Preprocessed =>
    preprocess({ ...request, file: new SourceFile(path, edited), previous });

  const fullTimes = Array.from({ length: 9 }, () =>
    time(() => {
      // Asking for the problems builds every body, here as after an edit.
      if (parseDocument(preprocessText(text)).problems.length > 0)
        throw new Error('The file has a syntax error. Is an include folder missing?');
    }),
  );
  let source = preprocessText(text);
  const document = parseDocument(source);
  const offsets = findEditOffsets(document, source, path);
  const edit = (edited: string): number =>
    time(() => {
      document.update((source = preprocessText(edited, source)));
      // This builds the edited body. All the others are built already.
      if (document.problems.length > 1) throw new Error('One edit gave several errors.');
    });
  /** The time of the last character. */
  const type = (typed: string): number =>
    median(
      offsets.map((offset) => {
        edit(text);
        edit(text.slice(0, offset) + typed.slice(0, -1) + text.slice(offset));
        return edit(text.slice(0, offset) + typed + text.slice(offset));
      }),
    );

  const full = median(fullTimes);
  const rows = {
    'Full parse': full,
    'One character': type(' Run;;'),
    'One character, with an error': type(' Run(Self, 1;'),
  };
  for (const [label, ms] of Object.entries(rows))
    console.log(`${label.padEnd(32)}${ms.toFixed(1).padStart(8)} ms${(ms / full).toFixed(3).padStart(8)}`);
  if (rows['One character'] / full > maxRatio) process.exitCode = 1;
}

const [file, ...folders] = process.argv.slice(2);
if (file === undefined) {
  console.error('Usage: npx tsx bench/reparse.ts FILE [INCLUDE_FOLDER...]');
  process.exitCode = 2;
} else {
  main(resolve(file), folders).catch((error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  });
}
