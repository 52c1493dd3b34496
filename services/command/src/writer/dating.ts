import { formatInstant, type Instant, LedgerError, LIMITS } from '@permledger/domain';
import { takesPastDates } from '@permledger/domain/access';
import type { CommitTime } from '@permledger/domain/commits';
import type { OrgReader } from '@permledger/domain/org';
import type { Operation } from '../operation.ts';

/** The time of an operation's commit. Position order is time order, so it is never before the org's last commit. */
export function commitTimeOf(
  state: OrgReader,
  { time, late }: Pick<Operation<unknown>, 'time' | 'late'>,
  now: Instant,
): CommitTime {
  if (time === undefined || (late === undefined && !state.acceptsPastDates)) return { time: now };
  if (late === 'refuse' && time > now + LIMITS.sourceClockSkewMs) {
    throw new LedgerError('POINT_IN_FUTURE', `${formatInstant(time)} lies ahead: it is now ${formatInstant(now)}.`);
  }
  const isOpen = takesPastDates(state);
  const earliest = isOpen ? state.commits.headTime : now;
  if (time >= earliest || late === undefined) return { time: Math.min(Math.max(time, earliest), now), recordedAt: now };
  if (late === 'record') return { time: earliest, recordedAt: now, occurredAt: time };
  if (!isOpen && now - time <= LIMITS.sourceClockSkewMs) return { time: now };

  const cause = isOpen
    ? `its last commit is dated ${formatInstant(earliest)}`
    : 'it is driven by commands, and has answered for that time';
  const detail = `The org can no longer take the date ${formatInstant(time)}: ${cause}.`;
  throw new LedgerError('DATE_TOO_EARLY', detail, { earliest: formatInstant(earliest) });
}
