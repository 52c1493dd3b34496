import { bundle } from './bundle.ts';
import { buildConsole } from './console.ts';

await bundle();
buildConsole();
