import type { Check } from './check.ts';
import { checkClockAgainstCommits, checkClockAgainstStore } from './clock.ts';
import { checkLastCheckpoints, checkSigningKey } from './keys.ts';
import { checkIndexes, checkIndexFolder } from './org-index.ts';
import { checkLogFile, checkOrgs, checkRollbacks } from './store.ts';

/** Everything that `doctor` checks, under the name that it shows. */
export const CHECKS: Readonly<Record<string, readonly Check[]>> = {
  store: [checkOrgs, checkRollbacks, checkLogFile],
  clock: [checkClockAgainstCommits, checkClockAgainstStore],
  keys: [checkSigningKey, checkLastCheckpoints],
  index: [checkIndexFolder, checkIndexes],
};
