import { type Credential, holderOf, type BearerCredential, unknownCaller } from '@permledger/auth';
import { LedgerError, type Moment, type Point, type PointRole, type Position } from '@permledger/domain';
import { type Paging, pinnedMoment } from '@permledger/http';
import type { Follower, FollowerOptions, FollowerStatus } from './following/follower.ts';
import { Followers } from './following/followers.ts';
import { View } from './reading/view.ts';
import type { StoredModel } from './replay/stored-model.ts';
import { Records, type RecordsOptions } from './salesforce/records.ts';

export interface ReadOptions {
  readonly at?: Point | undefined;
  /** What `at` is for, if it is the end of a period. */
  readonly role?: PointRole;
  readonly atLeast?: Position | undefined;
}

const LEVELLING_MS = 100;

/** The read side: one follower for each org that is in use. */
export class Projector {
  readonly options: FollowerOptions & RecordsOptions;
  /** The read models that other features keep beside the one in memory. `replay` covers each. */
  readonly storedModels: StoredModel[] = [];
  readonly records: Records;
  readonly #followers: Followers;
  #levelling: NodeJS.Timeout | undefined;

  constructor(options: FollowerOptions & RecordsOptions) {
    this.options = options;
    this.records = new Records(options);
    this.storedModels.push(this.records);
    this.#followers = new Followers(options, (org) => this.records.release(org));
  }

  /** Whether it is still reading the orgs that it loads at its start. */
  get isLoading(): boolean {
    return this.#followers.isLoading;
  }

  /** Loads the largest orgs, keeps following, and unloads idle ones. Without it, an org moves only with reads. */
  start(): void {
    this.#followers.start();
  }

  /** From now on the SOQL records of the orgs in memory follow the log, instead of catching up for a query. */
  keepRecordsLevel(): void {
    this.#levelling ??= setInterval(() => {
      for (const { org, model, status } of this.#followers.all()) {
        if (status.silentMs !== undefined && !status.isDamaged) this.records.keepLevel(org, model);
      }
    }, LEVELLING_MS).unref();
  }

  /** Every read begins here: it catches up as `atLeast` demands, finds the caller, and resolves `at`. */
  read(credential: Credential, options: ReadOptions = {}): Promise<View> {
    return this.#view(credential, options);
  }

  /** For a page of a list, which stays at the moment of the first page. */
  readPage(credential: Credential, query: ReadOptions & Paging, moment: ReadOptions = query): Promise<View> {
    return this.#view(credential, { ...moment, atLeast: query.atLeast }, pinnedMoment(query));
  }

  /** A page of a list that is about a moment (`at`) or a period (`from` and `to`). For a period, the view is at its end. */
  async readMomentOrPeriod(
    credential: Credential,
    query: ReadOptions & Paging & { from?: Point | undefined; to?: Point | undefined },
  ): Promise<{ view: View; overPeriod: boolean }> {
    const overPeriod = query.from !== undefined || query.to !== undefined;
    if (overPeriod && query.at !== undefined)
      throw new LedgerError('INVALID_REQUEST', 'Give at, or from and to, not both.');
    const view = await this.readPage(credential, query, overPeriod ? { at: query.to, role: 'until' } : query);
    return { view, overPeriod };
  }

  /** Refuses a token that the org does not have, from memory if it can. */
  screen(credential: BearerCredential): Promise<void> | undefined {
    const follower = this.#followers.loaded(credential.org);
    const model = follower?.model;
    if (
      follower &&
      model &&
      holderOf(model.state, credential, { position: model.tip.position, instant: follower.now() })
    )
      return undefined;
    return this.read(credential).then(() => {});
  }

  /** Undefined if the org has no events. */
  followerOf(org: string): Promise<Follower | undefined> {
    return this.#followers.of(org);
  }

  /** For damage that was found in the store: ends all answers from what was built before. */
  async invalidate(org: string, damage: LedgerError): Promise<void> {
    this.options.index.discard(org);
    // If even the head cannot be read, every read meets that fault by itself.
    const follower = await this.followerOf(org).catch(() => undefined);
    follower?.invalidate(follower.model, damage);
  }

  /** How far behind Salesforce each org is that a sync follows. */
  staleness(): ReturnType<Followers['staleness']> {
    return this.#followers.staleness();
  }

  statuses(): FollowerStatus[] {
    return this.#followers.statuses();
  }

  /** Throws the reason why it is not ready. One damaged org does not take the others out of service. */
  requireReady(): void {
    if (this.isLoading) throw new LedgerError('NOT_READY', 'The projector is still reading the log.');
    const statuses = this.statuses();
    if (statuses.length > 0 && statuses.every((status) => status.isDamaged)) {
      throw new LedgerError('NOT_READY', 'The log of every org is damaged. The server log says where.');
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#levelling);
    await this.#followers.close();
    await this.records.close();
  }

  async #view(credential: Credential, { at, atLeast, role }: ReadOptions, pinned?: Moment): Promise<View> {
    const follower = this.#followers.loaded(credential.org) ?? (await this.followerOf(credential.org));
    if (follower === undefined) throw unknownCaller(credential);

    const recent = atLeast === undefined ? undefined : follower.recent(atLeast);
    try {
      if (recent) return new View(follower, recent, credential, at, pinned, role);
    } catch (error) {
      // The token, or the point, may lie in the part of the log that has not been read yet.
      if (!(error instanceof LedgerError)) throw error;
    }
    const view = new View(follower, await follower.current(), credential, at, pinned, role);
    // A position that the log itself has not reached is an error.
    if (atLeast !== undefined) view.resolve(atLeast);
    return view;
  }
}
