import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleWorkers } from '../../infra/build/bundle.ts';
import { ROOT } from '../../infra/build/paths.ts';

/** A worker thread starts in half the time from a bundle as from its source, and most servers in the tests start one. */
export async function setup(): Promise<(() => void) | undefined> {
  // Vitest runs this once for each project.
  if (process.env.PERMLEDGER_TEST_WORKERS) return undefined;
  // Only inside the checkout does a bundle find the SQLite driver.
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, '.cache', 'workers-'));
  process.env.PERMLEDGER_TEST_WORKERS = pathToFileURL(folder).href;
  await bundleWorkers(folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
