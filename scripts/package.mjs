// usage: npm run package [-- FOLDER]
import { bundle } from './lib/bundle.mjs';
import { writeVsix } from './lib/vsix.mjs';

await bundle();
await writeVsix(process.argv[2]);
