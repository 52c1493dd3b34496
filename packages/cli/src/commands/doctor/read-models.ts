import { accessSync, constants, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Diagnosis, Subject } from './check.ts';

/** What is built from the log is rebuilt by itself when it is missing or wrong, as long as it can be written. */
export function* checkReadModelFolder({ settings }: Subject): Generator<Diagnosis> {
  let folder = join(settings.data, 'records');
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
  try {
    accessSync(folder, constants.W_OK | constants.X_OK);
    yield { status: 'ok', detail: `What is built from the log can be kept in ${settings.data}.` };
  } catch {
    const remedy = 'Run as a user who may write there, or give --data another folder.';
    yield { status: 'problem', detail: `${folder} cannot be written, so nothing can be built from the log.`, remedy };
  }
}
