import { setTimeout as sleep } from 'node:timers/promises';
import type { Instant } from '@permledger/domain';
import { keysIn, Notary } from '@permledger/event-log';
import { spareTime } from '@permledger/scheduler';
import type { LedgerApp } from '../../app/ledger-app.ts';
import type { Worker } from '../operations/worker.ts';
import { Verifier } from './verifier.ts';

const LOADING_POLL_MS = 25;

export interface VerificationOptions {
  readonly everyMs: number;
  readonly data: string | undefined;
  readonly clock: () => Instant;
}

/** Every role verifies. Only a projector signs, as only a projector serves checkpoints. */
export function createVerifier(ledger: LedgerApp, { everyMs, data, clock }: VerificationOptions): Verifier {
  const { app, log, commands, projector } = ledger;
  return new Verifier({
    log,
    clock,
    everyMs,
    logger: app.logger,
    notary: projector && data !== undefined ? new Notary(keysIn(data)) : undefined,
    async stopOrg(org, error) {
      await Promise.all([commands?.invalidate(org), projector?.invalidate(org, error)]);
    },
  });
}

/** Runs the verifier behind the projector's first loading, and behind requests. */
export function verificationWorker({ projector }: LedgerApp, verifier: Verifier, isScheduled: boolean): Worker {
  let isClosing = false;

  async function giveWay(): Promise<void> {
    const mustWait = (): boolean => !isClosing && projector?.isLoading === true;
    await spareTime();
    while (mustWait()) await sleep(LOADING_POLL_MS);
  }
  return {
    start() {
      if (isScheduled) verifier.start(giveWay);
    },
    // An outage of the log is reported by the check of the log itself.
    impaired: () => [...new Set(verifier.findings().map(({ kind }) => kind))].filter((kind) => kind !== 'failed'),
    close() {
      isClosing = true;
      return verifier.close();
    },
  };
}
