// Keeps the preprocessed interfaces of used units between runs.
import { deserialize, serialize } from 'node:v8';
import { runFullPass } from '../preprocess/full-pass';
import type { Preprocessed, PreprocessRequest } from '../preprocess/preprocessed';
import { fromStored, toStored, type StoredResult } from '../preprocess/stored';
import { digestOf, type DiskCache } from '../project/disk-cache';
import type { SourceFile } from '../text/source-file';

/** With fewer directives and includes than make this many segments, preprocessing costs less than reading an entry. */
const minSegments = 100;

const digests = new WeakMap<SourceFile, string>();

function digestOfFile(file: SourceFile): string {
  let digest = digests.get(file);
  if (digest === undefined) digests.set(file, (digest = digestOf(file.text).toString('base64')));
  return digest;
}

export class InterfaceCache {
  /** So that tests can hold what was not read again. */
  readonly counts = { hits: 0, misses: 0 };

  constructor(private readonly disk: DiskCache) {}

  /** The same as `preprocess` gives. */
  preprocess(request: PreprocessRequest): Preprocessed {
    const key = `interface\n${request.file.path}\n${JSON.stringify(request.options)}`;
    const bytes = this.disk.read(key);
    const known = bytes && fromStored(deserialize(bytes) as StoredResult, request, digestOfFile);
    this.counts[known ? 'hits' : 'misses']++;
    if (known) return known;
    const result = runFullPass(request);
    if (result.map.segments.length >= minSegments)
      this.disk.writeLater(key, () => serialize(toStored(result, digestOfFile)));
    return result;
  }
}
