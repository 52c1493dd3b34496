import { setTimeout as sleep } from 'node:timers/promises';
import { LedgerError, LIMITS, messageOf, type Position } from '@permledger/domain';
import type { AppendOptions, AppendOutcome, EventLog } from '@permledger/event-log';
import { hasCode } from '../refusal.ts';

const PAUSES_MS = [25, 100, 400];

/**
 * Appends, and resolves the outcome if the store's answer is lost. Such a write may still arrive, so it is never
 * decided again. The same lines are retried at the same positions, where only one copy can be stored.
 */
export async function appendIdempotently(
  log: EventLog,
  org: string,
  after: Position,
  lines: readonly string[],
  options: AppendOptions,
): Promise<AppendOutcome> {
  // Resending stops before reads treat this batch's instant as settled and drop their UNSETTLED note.
  const sendBy = performance.now() + LIMITS.settlingMs / 2;
  let lastError: unknown;
  try {
    return await log.append(org, after, lines, options);
  } catch (error) {
    // These say for certain that nothing was stored.
    if (hasCode(error, 'STORAGE_FULL', 'COMMIT_TOO_LARGE', 'RESTORE_INCOMPLETE', 'LOG_ROLLED_BACK')) throw error;
    lastError = error;
  }

  // The last line's hash covers all the others. Asking for the head has the log remember that it came this far.
  const hasLanded = async (): Promise<boolean> =>
    (await log.read(org, after + lines.length - 1, 1))[0] === lines.at(-1) &&
    (await log.head(org)).position >= after + lines.length;
  for (const pause of PAUSES_MS) {
    try {
      if (await hasLanded()) return 'appended';
      await sleep(pause);
      if (performance.now() > sendBy) continue;
      const outcome = await log.append(org, after, lines, options);
      if (outcome === 'appended' || (await hasLanded())) return 'appended';
      if (outcome === 'conflict') return outcome;
    } catch (error) {
      lastError = error;
      await sleep(pause);
    }
  }
  const detail = `${messageOf(lastError)} The write may or may not have been stored.`;
  throw new LedgerError('LOG_UNAVAILABLE', detail, { outcome: 'unknown' }, { cause: lastError });
}
