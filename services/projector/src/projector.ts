import { type Credential, holderOf, type TokenCredential, unknownCaller } from '@permledger/auth';
import { LedgerError, messageOf, type Moment, type Point, type Position } from '@permledger/domain';
import { type Paging, pinnedMoment } from '@permledger/http';
import { SingleFlight } from '@permledger/scheduler';
import { Follower, type FollowerOptions, type FollowerStatus } from './following/follower.ts';
import { View } from './reading/view.ts';
import type { StoredModel } from './replay/stored-model.ts';
import { Records, type RecordsOptions } from './salesforce/records.ts';

/** How often a started projector looks for new orgs, and asks for each head in case a wake was lost. */
const SURVEY_MS = 2000;

export interface ReadOptions {
  readonly at?: Point | undefined;
  readonly atLeast?: Position | undefined;
}

/** The read side: one follower for each org of the log. */
export class Projector {
  readonly options: FollowerOptions & RecordsOptions;
  /** The read models that other features keep beside the one in memory. `replay` covers each. */
  readonly storedModels: StoredModel[] = [];
  readonly records: Records;
  readonly #followers = new Map<string, Follower>();
  readonly #surveys = new SingleFlight(() => this.#discoverOrgs());
  #timer: NodeJS.Timeout | undefined;
  #hasLoaded = false;
  #isClosed = false;

  constructor(options: FollowerOptions & RecordsOptions) {
    this.options = options;
    this.records = new Records(options);
    this.storedModels.push(this.records);
  }

  /** Loads every org and keeps following. Without it, an org is loaded by its first read and moves only with reads. */
  start(): void {
    const survey = (): void => void this.#surveys.join().catch(() => {});
    this.#timer ??= setInterval(survey, SURVEY_MS).unref();
    survey();
  }

  /** Every read begins here: it catches up as `atLeast` demands, finds the caller, and resolves `at`. */
  read(credential: Credential, options: ReadOptions = {}): Promise<View> {
    return this.#view(credential, options);
  }

  /** For a page of a list, which stays at the moment of the first page. */
  readPage(credential: Credential, query: ReadOptions & Paging): Promise<View> {
    return this.#view(credential, query, pinnedMoment(query));
  }

  /** Refuses a token that the org does not have, from memory if it can. */
  screen(credential: TokenCredential): Promise<void> | undefined {
    const model = this.#followers.get(credential.org)?.model;
    if (model && holderOf(model.state, credential, model.tip.position)) return undefined;
    return this.read(credential).then(() => {});
  }

  /** Undefined if the org has no events. Made-up names get no follower, and so take no memory. */
  async followerOf(org: string): Promise<Follower | undefined> {
    const exists = this.#followers.has(org) || (await this.options.log.head(org)).position > 0;
    return exists ? this.#addFollower(org) : undefined;
  }

  statuses(): FollowerStatus[] {
    return Array.from(this.#followers.values(), (follower) => follower.status);
  }

  /** Throws the reason why it is not ready. One damaged org does not take the others out of service. */
  requireReady(): void {
    if (this.#timer && !this.#hasLoaded) throw new LedgerError('NOT_READY', 'The projector is still reading the log.');
    const statuses = this.statuses();
    if (statuses.length > 0 && statuses.every((status) => status.isDamaged)) {
      throw new LedgerError('NOT_READY', 'The log of every org is damaged. The server log says where.');
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    await Promise.all(Array.from(this.#followers.values(), (follower) => follower.close()));
    await this.#surveys.between(() => {});
    await this.records.close();
  }

  async #view(credential: Credential, { at, atLeast }: ReadOptions, pinned?: Moment): Promise<View> {
    const follower = this.#followers.get(credential.org) ?? (await this.followerOf(credential.org));
    if (follower === undefined) throw unknownCaller(credential);

    const recent = atLeast === undefined ? undefined : follower.recent(atLeast);
    try {
      if (recent) return new View(follower, recent, credential, at, pinned);
    } catch (error) {
      // The token, or the point, may lie in the part of the log that has not been read yet.
      if (!(error instanceof LedgerError)) throw error;
    }
    const view = new View(follower, await follower.current(), credential, at, pinned);
    // A position that the log itself has not reached is an error.
    if (atLeast !== undefined) view.resolve(atLeast);
    return view;
  }

  #addFollower(org: string): Follower {
    if (this.#isClosed) throw new LedgerError('NOT_READY', 'The projector is stopping.');
    let follower = this.#followers.get(org);
    if (follower === undefined) this.#followers.set(org, (follower = new Follower(org, this.options)));
    if (this.#timer) follower.follow();
    return follower;
  }

  async #discoverOrgs(): Promise<void> {
    if (this.#isClosed) return;
    const orgs = await this.options.log.orgs().catch((error: unknown) => {
      this.options.logger.warn({ detail: messageOf(error) }, 'cannot list the orgs');
      throw error;
    });
    // Not awaited, so that one org's long rebuild does not delay the others.
    const refreshes = orgs.map((org) => this.#addFollower(org).refresh());
    if (this.#hasLoaded) return;
    void Promise.all(refreshes).then(() => {
      this.#hasLoaded ||= this.statuses().every((status) => status.silentMs !== undefined || status.isDamaged);
    });
  }
}
