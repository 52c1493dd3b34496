import { bundle, bundleClient } from '../../infra/build/bundle.ts';

/** Runs before the end-to-end suites, so that they never test a program older than its source. */
export async function setup(): Promise<void> {
  await Promise.all([bundle(), bundleClient()]);
}
