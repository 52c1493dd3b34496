import { DAY, type Instant } from '@permledger/domain';
import { instantOf } from './resuming.ts';
import { isSuperseded, type Sync, type SyncReport } from './sync.ts';

export interface Schedule {
  readonly pollMs: number;
  readonly fullMs: number;
  readonly signal: AbortSignal;
  readonly onReport: (report: SyncReport) => void;
  /** Told of a failure that the next round may not meet. Any other ends the schedule. */
  readonly onFailure: (error: unknown) => void;
}

const CALLS_PER_POLL = 2;

/** No later round can mend these, and neither can a change in Salesforce. */
const FINAL = new Set([
  'OTHER_SALESFORCE_ORG',
  'INVALID_CONFIGURATION',
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'READ_ONLY_TOKEN',
  'INVALID_FILE',
]);
/** These can pass, but if the very first round meets one, the set-up is more likely wrong. */
const FINAL_AT_FIRST = new Set(['SIGN_IN_FAILED', 'SALESFORCE_RIGHTS_MISSING']);

/** Polls the trail, and reads in full when that is due or the trail calls for it, until the signal aborts. */
export async function keepLevel(sync: Sync, { pollMs, fullMs, signal, onReport, onFailure }: Schedule): Promise<void> {
  const { budget, clock } = sync;
  let hasRead = false;
  /** Full reads are spaced so that, with the polls, they would just use up the share of API calls in a day. */
  let mayReadAt: Instant = -Infinity;

  async function readInFull(): Promise<void> {
    const [startedAt, calls] = [clock.now(), budget.calls];
    try {
      onReport(await sync.full(1));
      hasRead = true;
    } catch (error) {
      // Another sync has just done this work. If that one only polled, the read is still due in the next round.
      if (!isSuperseded(error)) throw error;
      hasRead = true;
    } finally {
      const left = Math.max(budget.share - (CALLS_PER_POLL * DAY) / pollMs, budget.share / 2, 1);
      mayReadAt = startedAt + Math.min(DAY, (DAY * (budget.calls - calls)) / left);
    }
  }

  async function round(): Promise<void> {
    // The ledger says when the last full read was, so several processes share one schedule.
    const { lastFullRead, instant } = await sync.status();
    const isDue = !hasRead || Date.parse(instant) - instantOf(lastFullRead) >= fullMs;
    if (isDue && clock.now() >= mayReadAt) return readInFull();
    const { report, needsFullRead } = await sync.poll();
    if (report) onReport(report);
    if (needsFullRead && clock.now() >= mayReadAt) await readInFull();
  }

  for (let isFirst = true; !signal.aborted; isFirst = false) {
    const startedAt = clock.now();
    try {
      await round();
    } catch (error) {
      if (signal.aborted) return;
      const { code } = Object(error) as { code?: string };
      if (code === undefined || FINAL.has(code) || (isFirst && FINAL_AT_FIRST.has(code))) throw error;
      onFailure(error);
    }
    await clock.sleep(Math.max(0, startedAt + pollMs - clock.now()), signal).catch(() => undefined);
  }
}
