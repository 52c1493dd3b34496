import { type Credential, identify } from '@permledger/auth';
import {
  formatInstant,
  type LedgerEvent,
  type Moment,
  type Point,
  type Position,
  resolvePoint,
} from '@permledger/domain';
import { holdsRight, type LedgerRight, requireRight } from '@permledger/domain/access';
import { type OrgReader, type User, userAskedAbout } from '@permledger/domain/org';
import type { Follower } from '../following/follower.ts';
import type { OrgModel } from '../following/org-model.ts';

/** One read's view of an org: who asks, and the moment that they ask about. Later writes do not show in it. */
export class View {
  readonly follower: Follower;
  readonly model: OrgModel;
  readonly state: OrgReader;
  readonly caller: User;
  /** Now. The caller's rights are judged here, whatever moment they ask about. */
  readonly present: Moment;
  readonly moment: Moment;

  /** `pinned` is the moment of a list's first page. */
  constructor(follower: Follower, model: OrgModel, credential: Credential, at?: Point, pinned?: Moment) {
    this.follower = follower;
    this.model = model;
    this.state = model.state;
    this.present = model.state.commits.present(follower.now());
    this.caller = identify(model.state, credential, this.present);
    this.moment = pinned
      ? { position: this.resolve(pinned.position).position, instant: pinned.instant }
      : at === undefined
        ? this.present
        : this.resolve(at);
  }

  get org(): string {
    return this.follower.org;
  }

  /** The two members that every answer has. */
  get stamp(): { position: Position; instant: string } {
    return { position: this.moment.position, instant: formatInstant(this.moment.instant) };
  }

  resolve(point: Point | undefined, dateMeans?: 'start' | 'end'): Moment {
    return resolvePoint(this.state.commits, point, this.present.instant, dateMeans);
  }

  holds(right: LedgerRight): boolean {
    return holdsRight(this.state, this.caller, right, this.present);
  }

  require(right: LedgerRight): void {
    requireRight({ state: this.state, actor: this.caller, before: this.present }, right);
  }

  /** Anyone may ask about themselves. Without ViewSetup, all other names are refused alike, whether or not they exist. */
  user(reference: string): User {
    const user = this.state.users.resolve(reference, this.moment.position);
    if (user !== this.caller) this.require('ViewSetup');
    return user ?? userAskedAbout(this.state, reference, this.moment.position);
  }

  /** In the order asked. */
  eventsAt(positions: readonly Position[]): Promise<LedgerEvent[]> {
    return this.follower.eventsAt(this.model, positions);
  }
}
