import { bundle, bundleClient } from './bundle.ts';
import { buildConsole } from './console.ts';
import { writeNotices } from './notices.ts';
import { buildTypes } from './types.ts';

/** Progress goes to stderr, because scripts read the name of a tarball from stdout. */
function announce(step: string): void {
  process.stderr.write(`${step}...\n`);
}

announce('Building the program');
const program = await bundle();
await bundleClient();
announce('Building the console');
buildConsole();
announce('Writing the type declarations');
buildTypes();
writeNotices(program);
