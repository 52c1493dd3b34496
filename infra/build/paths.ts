import { join } from 'node:path';

export const ROOT: string = join(import.meta.dirname, '..', '..');
export const DIST: string = join(ROOT, 'dist');
export const CONSOLE: string = join(DIST, 'console');
export const PROGRAM: string = join(DIST, 'permledger.js');
