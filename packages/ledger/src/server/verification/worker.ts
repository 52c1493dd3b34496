import { setTimeout as sleep } from 'node:timers/promises';
import type { Instant } from '@permledger/domain';
import { keysIn, Notary } from '@permledger/event-log';
import type { LedgerApp } from '../../app/ledger-app.ts';
import type { Worker } from '../operations/worker.ts';
import { Verifier } from './verifier.ts';

/** About ten times what a page of the log takes, which leaves requests nine tenths of the thread. */
const PAUSE_MS = 25;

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
export function verificationWorker({ app, projector }: LedgerApp, verifier: Verifier, isScheduled: boolean): Worker {
  let wasAsked = false;
  let isClosing = false;
  app.server.on('request', () => (wasAsked = true));

  async function giveWay(): Promise<void> {
    const mustWait = (): boolean => !isClosing && projector?.isLoading === true;
    if (wasAsked) {
      wasAsked = false;
      await sleep(PAUSE_MS);
    }
    while (mustWait()) await sleep(PAUSE_MS);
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
