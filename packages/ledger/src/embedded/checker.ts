import {
  type Commits,
  formatInstant,
  type Instant,
  LedgerError,
  messageOf,
  type Moment,
  type Point,
  type Position,
  quoted,
  resolvePoint,
} from '@permledger/domain';
import { allows, allowsByName, checkNotes, mayBeIncomplete } from '@permledger/domain/access';
import { type OrgReader, userAskedAbout } from '@permledger/domain/org';
import { type Follower, meansPresent, type Projector, timeNotes } from '@permledger/projector';
import type { CheckOptions, CheckResult, Snapshot } from './types.ts';

/** The state and the moment that checks use. It is cached for one millisecond. */
interface ReadView {
  readonly tick: number;
  readonly follower: Follower;
  readonly state: OrgReader;
  readonly present: Moment;
}

/** Synchronous checks on a follower's model, for as long as that may be trusted. */
export class Checker {
  readonly #projector: Projector;
  readonly #org: string;
  readonly #maxStalenessMs: number;
  #follower: Follower | undefined;
  #cachedView: ReadView | undefined;
  /** Set while the model may lack a write of our own, and for good once the ledger is closed. */
  #refusal: LedgerError | undefined;
  #isClosed = false;

  constructor(projector: Projector, org: string, maxStalenessMs: number) {
    this.#projector = projector;
    this.#org = org;
    this.#maxStalenessMs = maxStalenessMs;
  }

  check(user: string, permission: string, options?: CheckOptions): boolean {
    const { state, present } = this.#view();
    const at = options?.at;
    if (at === undefined && options !== undefined) refuseBarePoint(options);
    const moment = at === undefined ? present : pastMoment(state.commits, at, present);
    return allowsByName(state, user, permission, moment, options?.session);
  }

  checkWithNotes(user: string, permission: string, options?: CheckOptions): CheckResult {
    if (options !== undefined) refuseBarePoint(options);
    return this.at(options?.at).checkWithNotes(user, permission, options);
  }

  at(point?: Point): Snapshot {
    const { follower, state, present } = this.#view();
    const moment = point === undefined ? present : resolvePoint(state.commits, point, present);
    const { headTime } = state.commits;
    return {
      position: moment.position,
      instant: formatInstant(moment.instant),
      check: (user, permission, options) => allowsByName(state, user, permission, moment, options?.session),
      checkWithNotes(name, text, options): CheckResult {
        const asked = [
          state,
          userAskedAbout(state, name, moment.position),
          state.permissions.resolve(text),
          moment,
          options?.session,
        ] as const;
        const latestAsked = meansPresent(point, moment, present) ? -Infinity : moment.instant;
        const notes = [
          ...checkNotes(...asked),
          ...timeNotes({ follower, state, present, moment, headTime, latestAsked }),
        ];
        return { allowed: allows(...asked), notes, mayBeIncomplete: notes.some(mayBeIncomplete) };
      },
    };
  }

  async refresh(): Promise<Position> {
    if (this.#isClosed) throw closed();
    const follower = this.#follower ?? (await this.#findOrg());
    const position = (await follower?.current())?.tip.position ?? 0;
    this.#refusal = this.#cachedView = undefined;
    return position;
  }

  /** If a write cannot be read back it is still committed, so checks throw until a refresh succeeds. */
  async refreshAfterWrite(): Promise<void> {
    await this.refresh().catch((cause: unknown) => {
      const detail = `A write could not be read back, so checks could miss it: ${messageOf(cause)}`;
      this.#refusal = new LedgerError('LOG_UNAVAILABLE', detail, {}, { cause });
      this.#cachedView = undefined;
    });
  }

  close(): void {
    this.#isClosed = true;
    this.#cachedView = undefined;
  }

  async #findOrg(): Promise<Follower | undefined> {
    const follower = await this.#projector.followerOf(this.#org);
    if (follower === undefined || this.#follower !== undefined) return follower;
    follower.onChange(() => (this.#cachedView = undefined));
    follower.follow();
    return (this.#follower = follower);
  }

  /**
   * Instants are whole milliseconds, so the staleness tests and the present moment are computed once per millisecond,
   * not once per check.
   */
  #view(): ReadView {
    const tick = Date.now();
    const view = this.#cachedView;
    return view !== undefined && view.tick === tick ? view : (this.#cachedView = this.#newView(tick));
  }

  #newView(tick: number): ReadView {
    if (this.#isClosed) throw closed();
    if (this.#refusal) throw this.#refusal;
    const follower = this.#follower;
    if (!follower) throw new LedgerError('ORG_NOT_FOUND', `The log has no org ${quoted(this.#org)} yet.`);
    const { silentMs } = follower.status;
    if (silentMs === undefined) {
      throw new LedgerError(
        'NOT_READY',
        'The ledger is being rebuilt from the log, or the log is damaged. Await refresh(): it resolves after a rebuild, and throws on damage.',
      );
    }
    if (silentMs > this.#maxStalenessMs) {
      const detail = `The log was last heard from ${Math.round(silentMs)} ms ago, which is past maxStalenessMs. Await refresh().`;
      throw new LedgerError('LOG_UNAVAILABLE', detail);
    }
    const { state } = follower.model;
    return { tick, follower, state, present: follower.present(state.commits) };
  }
}

/** A moment that looks up its commit's time lazily. Only checks that meet a start or an expiry need it. */
class CommitMoment implements Moment {
  readonly position: Position;
  readonly #commits: Commits;

  constructor(commits: Commits, position: Position) {
    this.position = commits.endOf(position);
    this.#commits = commits;
  }

  get instant(): Instant {
    return this.#commits.atPosition(this.position).instant;
  }
}

function pastMoment(commits: Commits, at: Point, present: Moment): Moment {
  const isStored = typeof at === 'number' && Number.isInteger(at) && at >= 1 && at <= commits.head;
  return isStored && present.expiredBy === undefined
    ? new CommitMoment(commits, at)
    : resolvePoint(commits, at, present);
}

/** Plain JavaScript can pass a point where the options belong, and would then be answered for now. */
function refuseBarePoint(options: unknown): void {
  if (typeof options === 'object' && !(options instanceof Date)) return;
  throw new LedgerError('INVALID_REQUEST', 'The third argument of check is an object, such as { at: 42 }.');
}

function closed(): LedgerError {
  return new LedgerError('NOT_READY', 'The ledger has been closed.');
}
