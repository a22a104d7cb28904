// From a fresh clone to an installable extension, with a first look at what it finds.
import { basename } from 'node:path';
import { bundle } from './lib/bundle.mjs';
import { fail, runNode } from './lib/run.mjs';
import { writeVsix } from './lib/vsix.mjs';

await bundle();
const vsix = basename(await writeVsix());

console.log('\nChecking examples/, which has mistakes on purpose:\n');
const status = runNode(['dist/pascal-lens.js', 'check', 'examples']);
if (status !== 1) fail(`The check should have found errors and exited with 1, but it exited with ${status}.`);

console.log(`
Install the extension, and open the example:

  code --install-extension ${vsix}
  code examples

Or check your own code from here:

  node dist/pascal-lens.js check PATH
`);
