import type { Instant } from '@permledger/domain';
import type { CheckedClock, EventLog } from '@permledger/event-log';
import type { OrgIndex } from '@permledger/org-index';
import type { FastifyBaseLogger } from 'fastify';

export type Logger = Pick<FastifyBaseLogger, 'warn' | 'error'>;

/** All that a writer takes from outside. */
export interface Environment {
  readonly log: EventLog;
  readonly index: OrgIndex;
  readonly clock: () => Instant;
  /** Says when `clock` must not date a commit. */
  readonly checkedClock?: CheckedClock | undefined;
  readonly logger: Logger;
  /** How many writes may wait for one org's log. */
  readonly queuedWrites: number;
}
