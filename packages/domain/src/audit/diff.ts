import { allows } from '../access/check.ts';
import { comparePermissions, providedBy } from '../access/effective.ts';
import { setsInForce } from '../access/evaluator.ts';
import { schemaOf } from '../features/schema/state.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet, User } from '../org/records.ts';
import { isMentioned, type Permission } from '../permissions/catalogue.ts';
import { type Moment, type Period, type Position, type Span, spanOfChanges } from '../time/moment.ts';

export interface Change {
  readonly user: User;
  readonly permission: Permission;
  readonly change: 'gained' | 'lost';
}

/** Compares effective access at the two ends of a period, a user at a time, so that callers can page and pause. */
export class AccessDiff {
  readonly #state: OrgReader;
  readonly #period: Period;
  readonly #only: readonly Permission[] | undefined;
  readonly #asListed: boolean;
  readonly #provided = new Map<Position, Map<PermissionSet, Set<Permission>>>();
  readonly #changed = new Map<PermissionSet, Permission[]>();

  /**
   * With `asListed` it compares what `accessOf` lists, so an implied permission counts as gained when the org first
   * mentions it. Otherwise it compares what a check answers.
   */
  constructor(state: OrgReader, period: Period, only?: Permission | readonly Permission[], asListed = false) {
    this.#asListed = asListed;
    this.#state = state;
    this.#period = period;
    this.#only = only && [only].flat();
  }

  changesOf(user: User): Change[] {
    const { from, to } = this.#period;
    const changes: Change[] = [];
    for (const permission of this.#only ?? this.#candidates(user)) {
      const held = this.#holds(user, permission, to);
      if (held !== this.#holds(user, permission, from)) {
        changes.push({ user, permission, change: held ? 'gained' : 'lost' });
      }
    }
    return changes.sort((a, b) => comparePermissions(a.permission, b.permission));
  }

  #holds(user: User, permission: Permission, moment: Moment): boolean {
    return (
      (!this.#asListed || isMentioned(permission, moment.position)) && allows(this.#state, user, permission, moment)
    );
  }

  /** What the sets that came, went or changed give. The evaluator then drops what survives by another path. */
  #candidates(user: User): Set<Permission> {
    const { from, to } = this.#period;
    const before = new Set(setsInForce(user, from));
    const after = new Set(setsInForce(user, to));
    const candidates = new Set<Permission>();
    const add = (permissions: Iterable<Permission>): void => {
      for (const permission of permissions) candidates.add(permission);
    };
    for (const set of before) add(after.has(set) ? this.#changedIn(set) : this.#providedBy(set, from.position));
    for (const set of after) if (!before.has(set)) add(this.#providedBy(set, to.position));
    return candidates;
  }

  #changedIn(set: PermissionSet): Permission[] {
    let changed = this.#changed.get(set);
    if (changed) return changed;
    const { from, to } = this.#period;
    changed = [];
    const span = spanOfChanges({ from, to });
    if (this.#asListed || hasChanged(set, span) || schemaOf(this.#state).changes.changesIn(span).length > 0) {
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
    if (!provided)
      bySet.set(
        set,
        (provided = providedBy(this.#state, set, position, this.#asListed ? position : this.#period.to.position)),
      );
    return provided;
  }
}

function hasChanged(set: PermissionSet, span: Span): boolean {
  if (!set.composition) return set.grants.changesIn(span).length > 0;
  return (
    set.composition.changesIn(span).length > 0 ||
    set.memberships.during(span).some(({ member }) => hasChanged(member, span))
  );
}
