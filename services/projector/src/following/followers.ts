import { type Instant, LedgerError, LIMITS, messageOf, type Position } from '@permledger/domain';
import { type Staleness, stalenessOf, syncsOf } from '@permledger/domain/org';
import { IdleMap, SingleFlight } from '@permledger/scheduler';
import { Follower, type FollowerOptions, type FollowerStatus } from './follower.ts';

/** How often it looks for new orgs and idle ones, and asks for each head in case a wake was lost. */
const SURVEY_MS = 2000;
/** How often it looks for syncs in the orgs that are not in memory. */
const SYNC_SEARCH_MS = 600_000;
const IDLE = { keep: LIMITS.loadedOrgs, idleMs: LIMITS.idleOrgMs };

/** The followers of the orgs that are in memory. Any other org is loaded by its next read. */
export class Followers {
  readonly #options: FollowerOptions;
  readonly #onUnload: (org: string) => void;
  readonly #followers = new IdleMap<Follower>();
  /** The time that each unloaded org had reached, from which its next follower must not step back. */
  readonly #latestNows = new Map<string, Instant>();
  /** The position up to which each org that is not in memory is known to have had no sync. */
  readonly #unsyncedTo = new Map<string, Position>();
  readonly #surveys = new SingleFlight(() => this.#survey());
  #timer: NodeJS.Timeout | undefined;
  #search: { readonly done: Promise<void>; nextAt: number } | undefined;
  /** The follower that the search is reading, which a stop must not wait for. */
  #searched: Follower | undefined;
  #hasLoaded = false;
  #isClosed = false;

  constructor(options: FollowerOptions, onUnload: (org: string) => void) {
    this.#options = options;
    this.#onUnload = onUnload;
  }

  /** Between `start` and the moment when the orgs that it loads have all been read once. */
  get isLoading(): boolean {
    return this.#timer !== undefined && !this.#hasLoaded;
  }

  start(): void {
    const survey = (): void => void this.#surveys.join().catch(() => {});
    this.#timer ??= setInterval(survey, SURVEY_MS).unref();
    survey();
  }

  loaded(org: string): Follower | undefined {
    return this.#followers.use(org);
  }

  /** Undefined if the org has no events. Made-up names get no follower, and so take no memory. */
  async of(org: string): Promise<Follower | undefined> {
    if (!this.#followers.peek(org) && (await this.#options.log.head(org)).position > 0) this.#addFollower(org);
    return this.loaded(org);
  }

  /** Listing them does not count as a use. */
  all(): Follower[] {
    return this.#followers.values();
  }

  statuses(): FollowerStatus[] {
    return this.#followers.values().map((follower) => follower.status);
  }

  /** Of each org that a sync follows. One that is being read from the log is left out, since it would seem stale. */
  staleness(): (Staleness & { org: string })[] {
    return this.#followers.values().flatMap((follower) => {
      const staleness = follower.status.silentMs !== undefined && stalenessOf(follower.model.state, follower.now());
      return staleness ? { org: follower.org, ...staleness } : [];
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    await Promise.all(this.#followers.values().map((follower) => follower.close()));
    await this.#surveys.between(() => {});
    await this.#searched?.close();
    await this.#search?.done;
  }

  #addFollower(org: string): void {
    if (this.#isClosed) throw new LedgerError('NOT_READY', 'The projector is stopping.');
    if (this.#followers.peek(org)) return;
    const follower = new Follower(org, this.#options, this.#latestNows.get(org));
    this.#followers.set(org, follower);
    if (this.#timer) follower.follow();
  }

  async #survey(): Promise<void> {
    if (this.#isClosed) return;
    await this.#unloadIdle();
    await this.#preload().catch((error: unknown) => {
      if (!this.#isClosed) this.#options.logger.warn({ detail: messageOf(error) }, 'cannot list the orgs');
      throw error;
    });
    // Not awaited, so that one long rebuild does not keep the other orgs from hearing from the log.
    const refreshes = this.#followers.values().map((follower) => {
      follower.follow();
      return follower.refresh();
    });
    if (this.#hasLoaded) return this.#searchIfDue();
    void Promise.all(refreshes).then(() => {
      this.#hasLoaded ||= this.statuses().every((status) => status.silentMs !== undefined || status.isDamaged);
    });
  }

  /** Fills the free places. The longest histories come first, since their first read would wait the longest. */
  async #preload(): Promise<void> {
    const { log } = this.#options;
    const room = IDLE.keep - this.#followers.size;
    if (room <= 0) return;
    const orgs = (await log.orgs()).filter((org) => !this.#followers.peek(org));
    const lengths = new Map<string, number>();
    // An org whose head cannot be read gets a follower, which reports the fault.
    for (const org of orgs)
      lengths.set(
        org,
        await log.head(org).then(
          ({ position }) => position,
          () => Number.MAX_VALUE,
        ),
      );
    orgs.sort((a, b) => (lengths.get(b) ?? 0) - (lengths.get(a) ?? 0));
    for (const org of orgs.slice(0, room)) this.#addFollower(org);
  }

  #searchIfDue(): void {
    if (this.#isClosed || performance.now() < (this.#search?.nextAt ?? 0)) return;
    // The survey reports a log that cannot be listed.
    const done = this.#loadSynced().catch(() => {});
    const search = (this.#search = { done, nextAt: Infinity });
    void done.then(() => (search.nextAt = performance.now() + SYNC_SEARCH_MS));
  }

  /**
   * Loads the orgs that a sync follows, and that found no free place. Nothing may ever read an org whose sync has stopped,
   * and its staleness must still show. The others are read one at a time, and again only once their logs have grown.
   */
  async #loadSynced(): Promise<void> {
    const { log } = this.#options;
    for (const org of await log.orgs()) {
      if (this.#followers.peek(org)) continue;
      const head = await log.head(org).catch(() => undefined);
      if (this.#isClosed) return;
      if (!head || head.position === this.#unsyncedTo.get(org)) continue;
      const follower = (this.#searched = new Follower(org, this.#options));
      await follower.refresh();
      this.#searched = undefined;
      await follower.close();
      if (syncsOf(follower.model.state).runs.current) this.#addFollower(org);
      else this.#unsyncedTo.set(org, follower.status.position);
    }
  }

  /** A damaged org stays, and so does one that a sync follows, so that they go on being reported. */
  async #unloadIdle(): Promise<void> {
    const mayUnload = ({ isListenedTo, status, model }: Follower): boolean =>
      !isListenedTo && !status.isDamaged && status.silentMs !== undefined && !syncsOf(model.state).runs.current;
    const idle = this.#followers.sweep(this.#options.clock(), IDLE, mayUnload);
    for (const follower of idle) {
      this.#latestNows.set(follower.org, follower.now());
      this.#unsyncedTo.set(follower.org, follower.status.position);
      this.#onUnload(follower.org);
    }
    await Promise.all(idle.map((follower) => follower.close()));
  }
}
