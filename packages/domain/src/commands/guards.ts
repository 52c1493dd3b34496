import { LedgerError, quoted } from '../errors/ledger-error.ts';
import { listed } from '../events/words.ts';
import type { SetKind } from '../features/permission-sets/details.ts';
import { nameAt, type Named, type Records } from '../org/collections.ts';
import { findSets, requireSet, SET_NOUN, userAskedAbout } from '../org/lookup.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet, User } from '../org/records.ts';

export function requireUser(state: OrgReader, reference: string): User {
  return userAskedAbout(state, reference, Infinity);
}

/** Like `requireSet`, but a record of another kind is not reported as missing. */
export function requireSetOf(state: OrgReader, reference: string, ...kinds: SetKind[]): PermissionSet {
  const [found, rival] = findSets(state, reference, kinds);
  if (found && !rival) return found;
  const [other] = found ? [] : findSets(state, reference);
  if (!other) return requireSet(state, reference, kinds);
  const wanted = kinds.map((kind) => SET_NOUN[kind]).join(' or ');
  const detail = `${named(other)} is a ${SET_NOUN[other.kind]}, and this command takes a ${wanted}.`;
  throw new LedgerError('WRONG_KIND', detail, { id: other.id, kind: other.kind });
}

/** `self` is the record being renamed, which may keep its name in another spelling. */
export function requireFreeName<Record extends Named>(
  registry: Records<Record>,
  noun: string,
  name: string,
  self?: Record,
): void {
  const holder = registry.find(name);
  if (holder && holder !== self) {
    throw new LedgerError('DUPLICATE_NAME', `There is a ${noun} ${named(holder)} already.`, { id: holder.id });
  }
}

export function invalidName(name: string, rule: string): LedgerError {
  return new LedgerError('INVALID_NAME', `${quoted(name)} cannot be used: ${rule}.`, { name });
}

export const API_NAME_RULE =
  'a name starts with a letter and holds only letters, digits and single underscores, with none at the end';

/** Refuses to remove a record while others use it. `use` continues the sentence after the record's name: "is assigned to". */
export function requireUnused(record: Named, use: string, users: readonly Named[]): void {
  if (users.length === 0) return;
  throw new LedgerError('IN_USE', `${named(record)} ${use} ${listed(users.map(named))}.`, { count: users.length });
}

export function named(record: Named): string {
  return quoted(nameAt(record));
}
