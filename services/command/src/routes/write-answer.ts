import type { writeFields } from '@permledger/api';
import { formatInstant } from '@permledger/domain';
import type { z } from 'zod';
import type { Outcome } from '../operation.ts';

/** The members that the answer to every write has. */
export function writeAnswer(outcome: Outcome<unknown>): z.output<z.ZodObject<typeof writeFields>> {
  const { position, time, commit, replayed, orgCreated, changes, changesOmitted, violations, moreViolations } = outcome;
  return {
    position,
    instant: formatInstant(time),
    commit,
    replayed: replayed || undefined,
    orgCreated: orgCreated || undefined,
    dryRun: changes && true,
    changes,
    changesOmitted: changesOmitted || undefined,
    violations: violations?.length ? violations : undefined,
    moreViolations,
    notes: outcome.notes,
  };
}
