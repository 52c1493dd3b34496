import { quoted } from '@permledger/domain';
import { recordUserChanges } from '@permledger/domain/commits';
import { nameAt, type User } from '@permledger/domain/org';
import type { Reference, UserRow } from '../../batch/tables.ts';
import type { Importing } from '../importing.ts';
import { idBelongsTo, rowError } from '../row-errors.ts';
import { nameWithId } from './claims.ts';

/** The user that an id or a username leads to. If they lead to two people, the row is refused: either could be the wrong one. */
export function findUser({ state, ids }: Importing, { id, name }: Reference): User | undefined {
  const byId = ids.find(state.users, id);
  if (name === undefined || byId?.details.current?.name === name) return byId;
  const byName = state.users.find(name);
  if (id === undefined) return byName;
  if (byId) {
    // An id that the ledger minted, under another name, comes from another ledger. It must not rename our record.
    if (byName ? byName !== byId : !ids.isLinked(id)) throw idBelongsTo(id, byId, name);
    return byId;
  }
  const other = byName && ids.otherIdOf(byName, id);
  if (other === undefined) return byName;
  throw rowError(
    `${quoted(name)} has the id ${other}, not ${id}. If the username has passed to someone else, import the User export too`,
  );
}

/**
 * Gives each known user the username of their row, and takes a username away from a user whom Salesforce knows by
 * another id. It comes before any user is created, since a new one may have the username that an old one gave up.
 */
export function renameUsers(importing: Importing, rows: readonly UserRow[]): void {
  const { draft, state, ids, warnings } = importing;
  const wanted = new Map<string, string>();
  for (const {
    user: { id, name },
  } of rows) {
    if (id !== undefined && name !== undefined && ids.find(state.users, id)?.details.current?.name !== name)
      wanted.set(id, name);
  }
  let listed: Set<string | undefined> | undefined;

  function free(name: string, id: string): boolean {
    const holder = state.users.find(name);
    const holderId = holder && ids.otherIdOf(holder, id);
    if (!holder || holderId === undefined) return holder === undefined;
    if (!wanted.has(holderId)) {
      // Two rows with one username are refused later.
      if ((listed ??= new Set(rows.map(({ user }) => user.id))).has(holderId)) return false;
      warnings.add('nameTaken', `${name}, from ${holderId} to ${id}`);
    }
    recordUserChanges(draft, holder, { name: nameWithId(nameAt(holder), holderId) });
    return true;
  }

  // Those whose new name is free go first, so that few need a name in between.
  for (const [id, name] of [...wanted].sort(
    ([, a], [, b]) => Number(!state.users.find(b)) - Number(!state.users.find(a)),
  )) {
    const user = ids.find(state.users, id);
    if (user && (!ids.isLinked(id) || importing.isProtected(user))) continue;
    if (free(name, id) && user) recordUserChanges(draft, user, { name });
  }
}

/** Like `findUser`, for a row that cannot create the user. Undefined for the ledger's own administrator. */
export function requireUser(importing: Importing, reference: Reference): User | undefined {
  const user =
    findUser(importing, reference) ??
    importing.misses.refuse('user', reference, () => importing.state.users.at(), 'User');
  if (importing.skips(user)) return undefined;
  importing.ids.link(reference.id, user.id);
  importing.listedUsers.add(user);
  return user;
}
