import { authenticate, type Credential, type Principal } from '@permledger/auth';
import {
  formatInstant,
  type Instant,
  type LedgerEvent,
  type Moment,
  type Point,
  type PointRole,
  type Position,
  resolvePoint,
} from '@permledger/domain';
import { holdsRight, type LedgerRight, type Note, requireRight } from '@permledger/domain/access';
import { findUser, type OrgReader, type User, userAskedAbout } from '@permledger/domain/org';
import type { Follower } from '../following/follower.ts';
import type { OrgModel } from '@permledger/org-index';
import { meansPresent, timeNotes } from './time-notes.ts';

/** One read's view of an org: who asks, and the moment that they ask about. Later writes do not show in it. */
export class View {
  readonly follower: Follower;
  readonly model: OrgModel;
  readonly state: OrgReader;
  readonly principal: Principal;
  readonly caller: User;
  /** Now. The caller's rights are judged here, whatever moment they ask about. */
  readonly present: Moment;
  readonly moment: Moment;
  /** The latest instant that this read has asked about, other than the present. */
  #latestAsked: Instant = -Infinity;
  readonly #headTime: Instant;

  /** `pinned` is the moment of a list's first page. */
  constructor(
    follower: Follower,
    model: OrgModel,
    credential: Credential,
    at?: Point,
    pinned?: Moment,
    role?: PointRole,
  ) {
    this.follower = follower;
    this.model = model;
    this.state = model.state;
    this.#headTime = model.state.commits.headTime;
    this.present = follower.present(model.state.commits);
    this.principal = authenticate(model.state, credential, this.present);
    this.caller = this.principal.user;
    this.moment = pinned ? this.pin(pinned) : at === undefined ? this.present : this.resolve(at, role);
  }

  get org(): string {
    return this.follower.org;
  }

  /** The two members that every answer has. */
  get stamp(): { position: Position; instant: string } {
    return { position: this.moment.position, instant: formatInstant(this.moment.instant) };
  }

  resolve(point: Point | undefined, role?: PointRole): Moment {
    const moment = resolvePoint(this.state.commits, point, this.present, role);
    if (!meansPresent(point, moment, this.present, role))
      this.#latestAsked = Math.max(this.#latestAsked, moment.instant);
    return moment;
  }

  /** The moment of a list's first page, of which a cursor holds only the position and the instant. */
  pin({ position, instant }: Moment): Moment {
    const stored = resolvePoint(this.state.commits, position, this.present);
    const expiredBy = stored.position === this.present.position ? this.present.expiredBy : stored.expiredBy;
    return { position: stored.position, instant, expiredBy };
  }

  timeNotes(): Note[] {
    const { follower, state, present, moment } = this;
    return timeNotes({ follower, state, present, moment, headTime: this.#headTime, latestAsked: this.#latestAsked });
  }

  holds(right: LedgerRight): boolean {
    return holdsRight(this.state, this.caller, right, this.present);
  }

  require(right: LedgerRight): void {
    requireRight({ state: this.state, actor: this.caller, before: this.present }, right);
  }

  /** Anyone may ask about themselves. Without ViewSetup, all other names are refused alike, whether or not they exist. */
  user(reference: string): User {
    const user = findUser(this.state, reference, this.moment.position);
    if (user !== this.caller) this.require('ViewSetup');
    return user ?? userAskedAbout(this.state, reference, this.moment.position);
  }

  /** In the order asked. */
  eventsAt(positions: readonly Position[]): Promise<LedgerEvent[]> {
    return this.follower.eventsAt(this.model, positions);
  }
}
