import { bundle, bundleClient } from './bundle.ts';
import { buildConsole } from './console.ts';
import { writeNotices } from './notices.ts';
import { buildTypes } from './types.ts';

const program = await bundle();
await bundleClient();
buildConsole();
buildTypes();
writeNotices(program);
