import { setTimeout as sleep } from 'node:timers/promises';
import { formatInstant, type Instant, LedgerError, messageOf, type Position } from '@permledger/domain';
import { stalenessOf } from '@permledger/domain/org';
import { isBreak, lostPositions } from '@permledger/event-log';
import type { View } from '@permledger/projector';
import { Gauge, type Registry } from 'prom-client';
import type { LedgerApp } from '../../app/ledger-app.ts';
import type { Worker } from '../operations/worker.ts';
import type { Verifier } from '../verification/verifier.ts';
import type { AlertType } from './alert.ts';
import { Courier } from './courier.ts';
import { Outbox } from './outbox.ts';
import type { AlertSettings } from './settings.ts';
import { ViolationWatch } from './violation-watch.ts';

const LOOK_MS = 200;
/** How often it lists the orgs and asks for each head, in case a wake was lost. */
const SURVEY_MS = 10_000;

export interface AlertOptions {
  readonly settings: AlertSettings;
  /** The data folder, which keeps what has not been delivered. */
  readonly data: string | undefined;
  readonly clock: () => Instant;
  readonly verifier: Verifier;
}

interface Watched {
  /** When the org must be looked at again even without a commit. */
  dueAt: Instant;
  position: Position;
  readonly unwatch: () => void;
}

/** Notices what the operator asked to hear of, and sends it. */
export function alertWorker(
  { app, log, projector }: LedgerApp,
  { settings, data, clock, verifier }: AlertOptions,
  registry: Registry,
): Worker {
  if (!projector || data === undefined) {
    throw new LedgerError(
      'INVALID_CONFIGURATION',
      '--alerts needs a data folder, and a server whose role is all or projector.',
    );
  }
  const outbox = new Outbox(data, settings.destinations, () => couriers.forEach((courier) => courier.wake()));
  const couriers = settings.destinations.map((destination) => new Courier(destination, outbox, app.logger));
  const orgs = new Map<string, Watched>();
  const stopping = new AbortController();
  const { signal } = stopping;
  let running: Promise<unknown> = Promise.resolve();

  const warn = (error: unknown): void => app.logger.warn({ detail: messageOf(error) }, 'cannot look for alerts');
  function tell(
    org: string,
    key: string,
    isOpen: boolean,
    type: AlertType,
    summary: string,
    fields: object = {},
  ): void {
    try {
      outbox.record(org, [
        { key, isOpen, alert: { type, timestamp: formatInstant(clock()), data: { org, summary, ...fields } } },
      ]);
    } catch (error) {
      warn(error);
    }
  }
  const tellOfDamage = (org: string, detail: string, position: unknown): void =>
    tell(org, 'broken', true, 'chain.broken', `The log does not verify, and the org is out of service. ${detail}`, {
      position,
    });

  log.onRollback((change) => {
    const { org, status, lostFrom, lostTo, lostHash } = change;
    if (status !== 'stopped' && status !== 'followed') return;
    const summary = `The log went backwards, and lost ${lostPositions(change)}. A revoke may be among them.`;
    tell(org, `rollback ${lostHash}`, true, 'log.rolled_back', summary, { lostFrom, lostTo, status });
  });
  verifier.onFinding(({ org, kind, detail, position }) => {
    if (kind === 'broken-chain') tellOfDamage(org, detail, position);
    if (kind === 'checkpoint-conflict') tell(org, `conflict ${detail}`, true, 'checkpoint.conflict', detail);
  });

  /** Returns when the org's sync will be stale. */
  function lookAtSync({ state, org, present }: View): Instant {
    const staleness = stalenessOf(state, present.instant);
    if (!staleness) return Infinity;
    const observedAt = present.instant - staleness.ageMs;
    const staleAt = observedAt + settings.staleAfterMs;
    const fields = { lastObserved: formatInstant(observedAt) };
    const isFresh = clock() < staleAt;
    if (isFresh) tell(org, 'stale', false, 'sync.resumed', 'The org is being synced again.', fields);
    else tell(org, 'stale', true, 'sync.stale', `Salesforce was last observed at ${fields.lastObserved}.`, fields);
    return isFresh ? staleAt : Infinity;
  }

  const look = async (org: string, watched: Watched): Promise<void> => {
    watched.dueAt = Infinity;
    try {
      const view = await projector.read({ kind: 'local', org });
      const isMended = !verifier.findings().some((finding) => finding.org === org && finding.kind === 'broken-chain');
      if (isMended) outbox.record(org, [{ key: 'broken', isOpen: false }]);
      const dueAt = Math.min(await new ViolationWatch(view, outbox).catchUp(signal), lookAtSync(view));
      Object.assign(watched, { position: view.present.position, dueAt: Math.min(watched.dueAt, dueAt) });
    } catch (error) {
      watched.dueAt = clock() + SURVEY_MS;
      if (isBreak(error)) tellOfDamage(org, error.message, error.fields.position);
      else if (!signal.aborted) warn(error);
    }
  };

  async function survey(): Promise<void> {
    for (const org of await log.orgs()) {
      if (!settings.destinations.some((destination) => destination.orgs?.includes(org) ?? true)) continue;
      const watched: Watched = orgs.get(org) ?? {
        dueAt: 0,
        position: 0,
        unwatch: log.watch(org, () => (watched.dueAt = 0)),
      };
      orgs.set(org, watched);
      const head = await log.head(org).catch(() => undefined);
      if (head?.position !== watched.position) watched.dueAt = 0;
    }
  }

  async function watch(): Promise<void> {
    for (let surveyAt = 0; !signal.aborted; await sleep(LOOK_MS, undefined, { signal }).catch(() => {})) {
      if (performance.now() >= surveyAt) {
        await survey().catch(warn);
        surveyAt = performance.now() + (orgs.size === 0 ? LOOK_MS : SURVEY_MS);
      }
      for (const [org, watched] of orgs) if (watched.dueAt <= clock() && !signal.aborted) await look(org, watched);
    }
  }

  registry.registerMetric(
    new Gauge({
      name: 'permledger_alerts_waiting',
      help: 'Alerts that a destination has yet to accept.',
      labelNames: ['destination'],
      registers: [],
      collect() {
        for (const { name } of settings.destinations) this.set({ destination: name }, outbox.waiting(name));
      },
    }),
  );

  return {
    start() {
      running = Promise.all([watch(), ...couriers.map((courier) => courier.run(signal))]);
    },
    impaired: () => (couriers.some(({ isFailing }) => isFailing) ? ['alerts'] : []),
    async close() {
      stopping.abort();
      await running;
      for (const { unwatch } of orgs.values()) unwatch();
      outbox.close();
    },
  };
}
