// Gathers the licence of each package that the bundler took in, so that the notices cannot go stale.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fail, readJson, root } from './run.mjs';

function noticeOf(folder) {
  const { name, version, license } = readJson(folder, 'package.json');
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file && !license) fail(`${name} is bundled but states no licence.`);
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : 'The package has no licence file.';
  return `${name} ${version} (${license ?? 'see below'})\n\n${text}\n`;
}

export function writeNotices(bundledFiles) {
  const folders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].map((folder) => noticeOf(resolve(root, folder))).sort();
  const text = ['Pascal Lens includes the following software.\n', ...notices].join(`\n${'-'.repeat(80)}\n\n`);
  writeFileSync(join(root, 'dist', 'THIRD-PARTY-NOTICES.txt'), text);
}
