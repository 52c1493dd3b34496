import { setTimeout as sleep } from 'node:timers/promises';
import { type Instant, LedgerError, messageOf, type Position } from '@permledger/domain';
import { type EventLog, linesOf, type Notary, verifyHistory, type Watching } from '@permledger/event-log';
import type { FastifyBaseLogger } from 'fastify';

/** How often it looks for new orgs, and how soon it tries a failed one again. */
const LOOK_MS = 30_000;
/** A failed org gets no more than this share of the time, however long its history. */
const RETRY_SHARE = 0.1;

/** What is wrong with an org's log, or with signing it. */
export interface Finding {
  readonly org: string;
  /** Only `broken-chain` stops the org. `failed` means that the pass could not be finished, as in an outage. */
  readonly kind: 'broken-chain' | 'checkpoint-conflict' | 'signing-key' | 'failed';
  /** The first bad position, where one can be named. */
  readonly position: Position | undefined;
  readonly detail: string;
}

export interface OrgVerification {
  /** When the last pass began that found the whole chain sound. */
  verifiedAt: Instant | undefined;
  /** When the last pass began that signed a checkpoint. */
  signedAt: Instant | undefined;
  finding: Finding | undefined;
  readonly firstSeenAt: Instant;
}

export interface VerifierOptions {
  readonly log: EventLog;
  readonly clock: () => Instant;
  readonly logger: FastifyBaseLogger;
  readonly everyMs: number;
  /** Without one, it only verifies. */
  readonly notary: Notary | undefined;
  /** Takes an org whose chain is broken out of service. */
  readonly stopOrg: (org: string, error: LedgerError) => Promise<void>;
}

/** Verifies each org's whole chain from the store and signs a checkpoint of it, one org at a time. */
export class Verifier {
  readonly #options: VerifierOptions;
  readonly #orgs = new Map<string, OrgVerification & { dueAt: number; signedThrough: Position }>();
  readonly #listeners = new Set<(finding: Finding) => void>();
  readonly #stopping = new AbortController();
  #running: Promise<void> | undefined;

  constructor(options: VerifierOptions) {
    this.#options = options;
  }

  get signs(): boolean {
    return this.#options.notary !== undefined;
  }

  statuses(): Readonly<OrgVerification>[] {
    return [...this.#orgs.values()];
  }

  findings(): Finding[] {
    return this.statuses().flatMap(({ finding }) => finding ?? []);
  }

  /** Calls back once for each finding, those that stand already included. Returns the way to stop. */
  onFinding(listener: (finding: Finding) => void): () => void {
    for (const finding of this.findings()) listener(finding);
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Works in the background until it is closed. `giveWay` is awaited before each org and between pages. */
  start(giveWay: () => Promise<void>): void {
    this.#running ??= this.#run(giveWay);
  }

  /** One pass over each org that is due. It throws only if the orgs cannot be listed. */
  async verifyDue(giveWay: () => Promise<void> | void = () => {}): Promise<void> {
    const { signal } = this.#stopping;
    const onProgress = async (): Promise<void> => {
      await giveWay();
      signal.throwIfAborted();
    };
    await this.#listOrgs();
    for (const [org, status] of this.#orgs) {
      if (performance.now() < status.dueAt) continue;
      await giveWay();
      if (signal.aborted) return;
      const start = performance.now();
      const finding = await this.#pass(org, status, { onProgress }).catch((error: unknown) => findingOf(org, error));
      if (signal.aborted) return;
      const retryMs = Math.max(LOOK_MS, (performance.now() - start) / RETRY_SHARE);
      status.dueAt = start + Math.min(this.#options.everyMs, finding ? retryMs : Infinity);
      await this.#conclude(org, status, finding);
    }
  }

  async close(): Promise<void> {
    this.#stopping.abort();
    await this.#running;
  }

  async #run(giveWay: () => Promise<void>): Promise<void> {
    const { signal } = this.#stopping;
    while (!signal.aborted) {
      await this.verifyDue(giveWay).catch((error: unknown) => {
        if (!signal.aborted) this.#options.logger.warn({ detail: messageOf(error) }, 'cannot verify the log');
      });
      await sleep(Math.min(LOOK_MS, this.#options.everyMs / 4), undefined, { signal, ref: false }).catch(() => {});
    }
  }

  async #listOrgs(): Promise<void> {
    const orgs = new Set(await this.#options.log.orgs());
    for (const org of this.#orgs.keys()) if (!orgs.has(org)) this.#orgs.delete(org);
    const unverified = { verifiedAt: undefined, signedAt: undefined, finding: undefined, dueAt: 0, signedThrough: 0 };
    for (const org of orgs) {
      if (!this.#orgs.has(org)) this.#orgs.set(org, { ...unverified, firstSeenAt: this.#options.clock() });
    }
  }

  async #pass(
    org: string,
    status: OrgVerification & { signedThrough: Position },
    watching: Watching,
  ): Promise<Finding | undefined> {
    const { log, clock, logger, notary } = this.#options;
    const startedAt = clock();
    let unsigned: Finding | undefined;
    if (notary) {
      try {
        // Signing verifies the whole chain, so one reading serves both.
        const { checkpoint, verifierKey, position, warning } = await notary.sign(log, org, watching);
        if (position !== status.signedThrough)
          logger.info({ org, position, checkpoint, verifierKey }, 'signed a checkpoint');
        Object.assign(status, { verifiedAt: startedAt, signedAt: startedAt, signedThrough: position });
        return warning === undefined ? undefined : { org, kind: 'signing-key', position: undefined, detail: warning };
      } catch (error) {
        unsigned = findingOf(org, error);
        if (unsigned.kind === 'broken-chain' || this.#stopping.signal.aborted) return unsigned;
      }
    }
    // A fault of the key folder must not keep the chain from being verified.
    const { fault } = await verifyHistory(linesOf(log, org), watching);
    if (fault) return { org, kind: 'broken-chain', position: fault.position, detail: fault.detail };
    status.verifiedAt = startedAt;
    return unsigned;
  }

  async #conclude(org: string, status: OrgVerification, finding: Finding | undefined): Promise<void> {
    const { logger, stopOrg } = this.#options;
    const before = status.finding;
    // A pass that could not be finished has not shown that a broken chain was mended.
    if (finding?.kind === 'failed' && before?.kind === 'broken-chain') return;
    status.finding = finding;
    if (finding?.detail === before?.detail) return;
    if (!finding) return logger.info({ org }, 'the log verifies again');

    const { kind, detail, position } = finding;
    if (kind === 'broken-chain') await stopOrg(org, new LedgerError('CHAIN_BROKEN', detail, { position }));
    logger[kind === 'failed' ? 'warn' : 'error'](finding, 'the scheduled verification found a fault');
    for (const listener of this.#listeners) listener(finding);
  }
}

const KINDS: Readonly<Record<string, Finding['kind']>> = {
  CHAIN_BROKEN: 'broken-chain',
  CHECKPOINT_CONFLICT: 'checkpoint-conflict',
  SIGNING_KEY_MISSING: 'signing-key',
  INVALID_CONFIGURATION: 'signing-key',
};

function findingOf(org: string, error: unknown): Finding {
  if (!(error instanceof LedgerError)) return { org, kind: 'failed', position: undefined, detail: messageOf(error) };
  const position = error.fields.position as Position | undefined;
  return { org, kind: KINDS[error.code] ?? 'failed', position, detail: error.message };
}
