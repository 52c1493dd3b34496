import {
  type Commits,
  describeFutureCommit,
  futureCommit,
  type Moment,
  type Instant,
  LedgerError,
  type LedgerEvent,
  LIMITS,
  messageOf,
  type Position,
} from '@permledger/domain';
import { type CheckedClock, type EventLog, readEvents } from '@permledger/event-log';
import { SingleFlight } from '@permledger/scheduler';
import type { FastifyBaseLogger } from 'fastify';
import type { OrgIndex, OrgModel, Rebuild } from '@permledger/org-index';

export interface FollowerOptions {
  readonly log: EventLog;
  readonly index: OrgIndex;
  readonly clock: () => Instant;
  /** Says when `clock` is in doubt. */
  readonly checkedClock?: CheckedClock | undefined;
  readonly logger: FastifyBaseLogger;
}

export interface FollowerStatus {
  readonly position: Position;
  /** Events that the log is known to hold, and the model does not yet. */
  readonly lag: number;
  /** Undefined until it has first caught up, and while it rebuilds. */
  readonly silentMs: number | undefined;
  readonly isDamaged: boolean;
  /** Its last commit is dated ahead of the clock. */
  readonly isDatedAhead: boolean;
}

/** An event that verifies but cannot be applied costs a whole rebuild each time that it is met. */
const REBUILD_PAUSE_MS = 30_000;
const WAKE_SPACING_MS = 10;

/** Keeps one org's model in step with the log, and says when it may be answered from. */
export class Follower {
  readonly org: string;
  readonly #options: FollowerOptions;
  readonly #sync = new SingleFlight(() => this.#catchUp());
  readonly #listeners = new Set<() => void>();
  #model: OrgModel;
  #logHead: Position = 0;
  /** When the last successful catch-up began, by the monotonic clock. */
  #syncedAt: number | undefined;
  #failure: unknown;
  #pausedUntil = 0;
  #latestNow: Instant;
  #unwatch: (() => void) | undefined;
  #wakeTimer: NodeJS.Timeout | undefined;
  #wasWoken = false;
  #isDatedAhead = false;
  #isClosed = false;

  constructor(org: string, options: FollowerOptions, latestNow: Instant = -Infinity) {
    this.#latestNow = latestNow;
    this.org = org;
    this.#options = options;
    this.#model = options.index.modelOf(org);
  }

  /** The model without catching up. It may be stale, so do not answer requests from it. */
  get model(): OrgModel {
    return this.#model;
  }

  get isListenedTo(): boolean {
    return this.#listeners.size > 0;
  }

  get status(): FollowerStatus {
    const { position } = this.#model.tip;
    return {
      position,
      lag: Math.max(0, this.#logHead - position),
      silentMs: this.#syncedAt === undefined ? undefined : performance.now() - this.#syncedAt,
      isDamaged: this.#failure !== undefined && !isOutage(this.#failure),
      isDatedAhead: this.#isDatedAhead,
    };
  }

  /** The time, which never steps back: access that has been answered as expired must stay so. */
  now(): Instant {
    const reading = this.#options.clock();
    // A checked clock only steps far back when it was found to be wrong. Keeping that time would start grants early.
    if (this.#options.checkedClock && this.#latestNow > reading + LIMITS.clockSkewMs) this.#latestNow = reading;
    return (this.#latestNow = Math.max(this.#latestNow, reading));
  }

  /** While the clock is in doubt, starts go by the earliest time that it can be, and expiries by the latest. */
  present(commits: Commits): Moment {
    const present = commits.present(this.now());
    const latest = this.#options.checkedClock?.fault?.latest ?? -Infinity;
    return latest > (present.expiredBy ?? present.instant) ? { ...present, expiredBy: latest } : present;
  }

  /** What is wrong with the time, for a present that has `expiredBy`. */
  describeDoubt(commits: Commits): string {
    const now = this.now();
    const ahead = futureCommit(commits, now);
    const fault = this.#options.checkedClock?.fault;
    if (ahead && !fault) return describeFutureCommit(ahead, now);
    return `${fault?.detail ?? 'The time is in doubt.'} Starts are judged by the earlier time, and expiries by the later.`;
  }

  /** The model, once it holds every write that was acknowledged before this call. */
  current(): Promise<OrgModel> {
    return this.#sync.join();
  }

  /** The model without a look-up, if it has reached that position and has heard from the log lately. */
  recent(position: Position): OrgModel | undefined {
    const isRecent = this.#syncedAt !== undefined && performance.now() - this.#syncedAt <= LIMITS.silenceMs;
    return isRecent && !this.#model.isAbandoned && this.#model.tip.position >= position ? this.#model : undefined;
  }

  /** Catches up from now on whenever the log grows, without waiting for a read. */
  follow(): void {
    if (!this.#isClosed) this.#unwatch ??= this.#options.log.watch(this.org, () => this.#wake());
  }

  /** Catches up. A failure is logged, and the next read meets it too. */
  async refresh(): Promise<void> {
    await this.#sync.join().catch(() => {});
  }

  /** Calls back when the model has grown or been replaced. Returns the way to stop. */
  onChange(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Reads events that the model has indexed, and makes sure that they are still the very events that it saw. */
  async eventsAt(model: OrgModel, positions: readonly Position[]): Promise<LedgerEvent[]> {
    if (positions.length === 0) return [];
    try {
      const events = await readEvents(this.#options.log, this.org, positions);
      const rewritten = events.find((event) => !model.history.holds(event));
      if (rewritten === undefined) return events;
      const { position } = rewritten;
      throw new LedgerError('CHAIN_BROKEN', `Event ${position} has been rewritten since it was read.`, { position });
    } catch (error) {
      this.invalidate(model, error);
      throw error;
    }
  }

  /**
   * Discards the model and its index if the log is broken in a part that it has already read. The next read rebuilds it, and so
   * reports the damage.
   */
  invalidate(model: OrgModel, error: unknown): void {
    if (model !== this.#model || !(error instanceof LedgerError) || error.code !== 'CHAIN_BROKEN') return;
    this.#report(error);
    this.#options.index.discard(this.org);
    this.#startOver();
  }

  /** Puts a rebuilt model in service, once it has caught up. */
  adopt({ model, adopt }: Rebuild): Promise<void> {
    return this.#sync.between(async () => {
      const startedAt = performance.now();
      await model.catchUp(this.#options.log, this.org);
      this.#replace(model, startedAt);
      await adopt();
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#unwatch?.();
    await this.#sync.between(() => {});
  }

  /** Under a stream of writes, it catches up with several appends at once. A read never waits for this. */
  #wake(): void {
    this.#wasWoken = this.#wakeTimer !== undefined;
    if (this.#wasWoken || this.#isClosed) return;
    void this.refresh();
    this.#wakeTimer = setTimeout(() => {
      this.#wakeTimer = undefined;
      if (this.#wasWoken) this.#wake();
    }, WAKE_SPACING_MS).unref();
  }

  async #catchUp(): Promise<OrgModel> {
    if (performance.now() < this.#pausedUntil) throw this.#failure;
    try {
      for (;;) {
        if (this.#model.isAbandoned) this.#startOver();
        const model = this.#model;
        const startedAt = performance.now();
        await this.#advance(model);
        const comparing = this.#options.checkedClock?.compare();
        if (comparing) await comparing;
        if (model !== this.#model) continue;
        this.#syncedAt = startedAt;
        this.#reportFutureCommit(model.state.commits);
        if (this.#failure !== undefined) this.#options.logger.info({ org: this.org }, 'following the log again');
        this.#failure = undefined;
        return model;
      }
    } catch (error) {
      if (!isOutage(error)) this.#syncedAt = undefined;
      if (this.#model.isCorrupt) {
        this.#pausedUntil = performance.now() + REBUILD_PAUSE_MS;
        this.#startOver();
      }
      if (!this.#isClosed) this.#report(error);
      throw error;
    }
  }

  async #advance(model: OrgModel): Promise<void> {
    const { log, logger } = this.#options;
    this.#refuseIfClosed();
    const head = await log.head(this.org);
    this.#logHead = head.position;
    if (head.position === model.tip.position && head.hash === model.tip.hash) return;
    try {
      await model.catchUp(log, this.org, () => this.#refuseIfClosed());
      this.#announce();
    } catch (error) {
      if (!(error instanceof LedgerError)) throw error;
      if (error.code === 'NOT_READY' && model.isAbandoned && !this.#isClosed) return this.#startOver();
      if (error.code !== 'LOG_DIVERGED') throw error;
      logger.warn({ org: this.org, detail: error.message }, 'the log holds another history: rebuilding from it');
      this.#startOver();
    }
  }

  #startOver(): void {
    this.#replace(this.#options.index.modelOf(this.org));
  }

  #replace(model: OrgModel, syncedAt?: number): void {
    this.#model = model;
    this.#syncedAt = syncedAt;
    this.#announce();
  }

  #reportFutureCommit(commits: Commits): void {
    const now = this.now();
    const ahead = this.#options.checkedClock?.fault ? undefined : futureCommit(commits, now);
    if (ahead && !this.#isDatedAhead) {
      this.#options.logger.error(
        { org: this.org, detail: describeFutureCommit(ahead, now) },
        'a commit is dated ahead',
      );
    }
    this.#isDatedAhead = ahead !== undefined;
  }

  #announce(): void {
    for (const listener of this.#listeners) listener();
  }

  #refuseIfClosed(): void {
    if (this.#isClosed) throw new LedgerError('NOT_READY', 'The projector is stopping.');
  }

  /** Logs a failure once, rather than once for each read that it fails. */
  #report(error: unknown): void {
    if (this.#failure === undefined || messageOf(this.#failure) !== messageOf(error)) {
      this.#options.logger.error({ org: this.org, err: error }, 'cannot follow the log');
    }
    this.#failure = error;
  }
}

function isOutage(error: unknown): boolean {
  return error instanceof LedgerError && error.code === 'LOG_UNAVAILABLE';
}
