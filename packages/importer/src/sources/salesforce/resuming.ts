import { DAY, type Instant } from '@permledger/domain';
import type { Sources } from '../../backfill/sources.ts';
import type { SyncStatus } from '../../batch/sync.ts';
import type { FullRead } from './full-read.ts';

// Where a sync takes up, from what the ledger says of the runs before it.

const TRAIL_KEPT_MS = 180 * DAY;
/** A row bears the time of its change, and shows only when its transaction ends, so each read goes back this far. */
export const OVERLAP_MS = 900_000;

/** What has not happened lies infinitely far back. */
export function instantOf(text: string | undefined): Instant {
  return text === undefined ? -Infinity : Date.parse(text);
}

/** A first run that was interrupted is still the first when it is run again. */
export function isFirstRun({ lastFullRead, followsSource, isMadeBySync, acceptsPastDates }: SyncStatus): boolean {
  return lastFullRead === undefined && (!followsSource || isMadeBySync || acceptsPastDates);
}

/** An org that knows nothing of Salesforce yet starts from the state at the trail's start. */
export function rewinds(status: SyncStatus): boolean {
  return isFirstRun(status) && status.knownTo === undefined;
}

/** From when to read the trail. `now` is by the org's clock. */
export function trailStart(status: SyncStatus, now: Instant, orgCreatedAt: Instant = -Infinity): Instant {
  const oldest = Math.max(now - TRAIL_KEPT_MS, orgCreatedAt);
  if (status.knownTo === undefined) return rewinds(status) ? oldest : now;
  const knownTo = instantOf(status.knownTo);
  // A first run that was killed has recorded the rows that Salesforce has dropped since.
  if (isFirstRun(status) && knownTo >= instantOf(status.firstReadFrom ?? status.knownTo) && knownTo > oldest - DAY)
    return knownTo;
  // Rows from before the first sync may be in the ledger under other ids, from a downloaded trail.
  const overlapped = Math.max(knownTo - OVERLAP_MS, instantOf(status.firstReadFrom ?? status.knownTo));
  return Math.max(oldest, Math.min(knownTo, overlapped));
}

/** The kept exports and downloaded trails, without what the ledger has passed and what the live read tells itself. */
export function beforeRead(past: Sources, { knownTo }: SyncStatus, { from, trail }: FullRead): Sources {
  return {
    git: past.git,
    snapshots: past.snapshots.filter(({ to }) => to > instantOf(knownTo) && to < from),
    trails: past.trails
      .filter((each) => each.from < trail.from && each.to > instantOf(knownTo))
      .map((each) => ({
        from: each.from,
        to: Math.min(each.to, trail.from),
        rows: each.rows.filter(({ time }) => time < trail.from),
      })),
  };
}
