import type { Check } from './check.ts';
import { checkClockAgainstCommits } from './clock.ts';
import { checkLastCheckpoints, checkSigningKey } from './keys.ts';
import { checkReadModelFolder } from './read-models.ts';
import { checkLogFile, checkOrgs } from './store.ts';

/** Everything that `doctor` checks, under the name that it shows. */
export const CHECKS: Readonly<Record<string, readonly Check[]>> = {
  store: [checkOrgs, checkLogFile],
  clock: [checkClockAgainstCommits],
  keys: [checkSigningKey, checkLastCheckpoints],
  index: [checkReadModelFolder],
};
