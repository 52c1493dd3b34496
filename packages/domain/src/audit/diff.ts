import { schemaOf } from '../features/schema/state.ts';
import { allows } from '../access/check.ts';
import { comparePermissions, providedBy } from '../access/effective.ts';
import { setsInForce } from '../access/evaluator.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet, User } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { ALL_POSITIONS, type Period, type Position } from '../time/moment.ts';

export interface Change {
  readonly user: User;
  readonly permission: Permission;
  readonly change: 'gained' | 'lost';
}

/** Compares effective access at the two ends of a period, a user at a time, so that callers can page and pause. */
export class AccessDiff {
  readonly #state: OrgReader;
  readonly #period: Period;
  readonly #only: Permission | undefined;
  readonly #provided = new Map<Position, Map<PermissionSet, Set<Permission>>>();
  readonly #changed = new Map<PermissionSet, Permission[]>();

  constructor(state: OrgReader, period: Period, only?: Permission) {
    this.#state = state;
    this.#period = period;
    this.#only = only;
  }

  changesOf(user: User): Change[] {
    const { from, to } = this.#period;
    const changes: Change[] = [];
    for (const permission of this.#only ? [this.#only] : this.#candidates(user)) {
      const held = allows(this.#state, user, permission, to);
      if (held !== allows(this.#state, user, permission, from)) {
        changes.push({ user, permission, change: held ? 'gained' : 'lost' });
      }
    }
    return changes.sort((a, b) => comparePermissions(a.permission, b.permission));
  }

  /** What the sets that came, went or changed give. The evaluator then drops what survives by another path. */
  #candidates(user: User): Set<Permission> {
    const { from, to } = this.#period;
    const before = setsInForce(user, from);
    const after = setsInForce(user, to);
    const candidates = new Set<Permission>();
    const add = (permissions: Iterable<Permission>): void => {
      for (const permission of permissions) candidates.add(permission);
    };
    for (const set of before) add(after.includes(set) ? this.#changedIn(set) : this.#providedBy(set, from.position));
    for (const set of after) if (!before.includes(set)) add(this.#providedBy(set, to.position));
    return candidates;
  }

  #changedIn(set: PermissionSet): Permission[] {
    let changed = this.#changed.get(set);
    if (changed) return changed;
    const { from, to } = this.#period;
    changed = [];
    if (Math.max(lastChange(set), schemaOf(this.#state).changes.changedAt) > from.position) {
      const before = this.#providedBy(set, from.position);
      const after = this.#providedBy(set, to.position);
      changed = [...before, ...after].filter((permission) => before.has(permission) !== after.has(permission));
    }
    this.#changed.set(set, changed);
    return changed;
  }

  #providedBy(set: PermissionSet, position: Position): Set<Permission> {
    let bySet = this.#provided.get(position);
    if (!bySet) this.#provided.set(position, (bySet = new Map()));
    let provided = bySet.get(set);
    if (!provided) bySet.set(set, (provided = providedBy(this.#state, set, position, this.#period.to.position)));
    return provided;
  }
}

function lastChange(set: PermissionSet): Position {
  if (!set.composition) return set.grants.changedAt;
  return set.memberships
    .during(ALL_POSITIONS)
    .reduce((last, { member }) => Math.max(last, member.grants.changedAt), set.composition.changedAt);
}
