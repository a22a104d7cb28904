// Loaded before any test, so that neither the tests nor the processes that they start touch the user's cache.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'pascal-lens-cache-'));
process.env.PASCAL_LENS_CACHE = folder;
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
