import { provides, setsInForce } from '../access/evaluator.ts';
import type { OrgReader } from '../org/reader.ts';
import { type Assignment, expiryOf, type PermissionSet, type User } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { firstWhere, type Instant, type Moment, type Position } from '../time/moment.ts';

/** With more sets than this, listing what each gives is quicker than asking each about every permission. */
const FEW_SETS = 64;

interface Held {
  readonly set: PermissionSet;
  readonly until: Instant;
}

/** Finds which of a user's other sets would give a permission in the place of one of their assignments. */
export class StandIns {
  readonly #state: OrgReader;
  readonly #position: Position;
  readonly #held: readonly Held[];
  /** For a user with many sets, the result of `#giversOf` for every permission. */
  readonly #givers: Map<Permission, Held[]> | undefined;

  constructor(state: OrgReader, user: User, moment: Moment, providedBy: (set: PermissionSet) => Iterable<Permission>) {
    const { position } = moment;
    const expiries = new Map(user.assignments.at(position).map((each) => [each.set, expiryOf(each, position)]));
    this.#state = state;
    this.#position = position;
    this.#held = setsInForce(user, moment).map((set) => ({ set, until: expiries.get(set) ?? Infinity }));
    if (this.#held.length <= FEW_SETS) return;
    const givers = (this.#givers = new Map<Permission, Held[]>());
    for (const held of this.#held) {
      for (const permission of providedBy(held.set))
        givers.set(permission, withGiver(givers.get(permission) ?? [], held));
    }
  }

  /** The user's first other set that gives it and lasts at least as long. */
  find(assignment: Assignment, permission: Permission): PermissionSet | undefined {
    const until = expiryOf(assignment, this.#position) ?? Infinity;
    const givers = this.#giversOf(permission);
    const first = firstWhere(givers, (giver) => giver.until >= until);
    return givers[givers[first]?.set === assignment.set ? first + 1 : first]?.set;
  }

  /** In the user's order, each lasting at least as long as the one before. */
  #giversOf(permission: Permission): readonly Held[] {
    if (this.#givers) return this.#givers.get(permission) ?? [];
    return this.#held
      .filter(({ set }) => provides(this.#state, set, permission, this.#position))
      .reduce<Held[]>(withGiver, []);
  }
}

/** A set that ends before an earlier one is never the first to last long enough, so it is left out. */
function withGiver(givers: Held[], held: Held): Held[] {
  if (held.until >= (givers.at(-1)?.until ?? -Infinity)) givers.push(held);
  return givers;
}
