// Starts the worker when permledger runs from source, as in tests: a thread does not inherit the TypeScript loader.
import { register } from 'tsx/esm/api';

register();
await import('./append.worker.ts');
