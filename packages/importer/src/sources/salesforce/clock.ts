import { setTimeout } from 'node:timers/promises';
import type { Instant } from '@permledger/domain';

/** Time as this process has it. Tests pass one that does not make them wait. */
export interface Clock {
  now(): Instant;
  sleep(milliseconds: number, signal?: AbortSignal): Promise<void>;
}

export const SYSTEM_CLOCK: Clock = {
  now: () => Date.now(),
  sleep: (milliseconds, signal) => setTimeout(milliseconds, undefined, { signal }),
};
