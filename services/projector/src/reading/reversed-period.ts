import { LedgerError } from '@permledger/domain';

/** For the routes that select by time or by position, and so have no two moments to give to `requirePeriod`. */
export function refuseReversedPeriod(from: number, to: number): void {
  if (from > to) throw new LedgerError('INVALID_PERIOD', 'The period ends (to) before it starts (from).');
}
