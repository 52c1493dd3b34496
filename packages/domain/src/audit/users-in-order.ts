import { compareNames } from '../ids/names.ts';
import { nameAt } from '../org/collections.ts';
import type { OrgReader } from '../org/reader.ts';
import type { User } from '../org/records.ts';
import type { Position } from '../time/moment.ts';

/** Every page of a list needs this order, and it changes only when a user is created or renamed. */
const lastOrder = new WeakMap<OrgReader, { key: unknown; users: User[] }>();

/** The users that existed at a position, by the names they had then. */
export function usersInOrder(state: OrgReader, position: Position): readonly User[] {
  let key: unknown;
  let changedAt = 0;
  for (const { details } of state.users.all) {
    const since = details.changedAt <= position ? details.changedAt : (details.since(position) ?? 0);
    // The details themselves are the key: after a write is rolled back, another may come at the same position.
    if (since > changedAt) [changedAt, key] = [since, details.at(position)];
  }
  const last = lastOrder.get(state);
  if (last && last.key === key) return last.users;
  const users = byUsername(state.users.at(position), position);
  lastOrder.set(state, { key, users });
  return users;
}

export function byUsername(users: readonly User[], position: Position): User[] {
  return users
    .map((user) => ({ user, name: nameAt(user, position) }))
    .sort((a, b) => compareNames(a.name, b.name))
    .map(({ user }) => user);
}
