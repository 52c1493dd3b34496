import { LedgerError } from '../errors/ledger-error.ts';
import type { SetKind } from '../events/event-data.ts';
import type { OrgState } from './org-state.ts';
import type { Link, Named, PermissionSet, User } from './records.ts';
import type { Registry } from './registry.ts';

/** An event that names a record which no earlier event made cannot come from this log. */
export function known<Record>(state: OrgState, record: Record | undefined, id: string): Record {
  if (record !== undefined) return record;
  const { position } = state;
  throw new LedgerError('CHAIN_BROKEN', `Event ${position} refers to ${id}, which does not exist.`, { position });
}

export function userOf(state: OrgState, { userId }: { userId: string }): User {
  return known(state, state.users.byId(userId), userId);
}

export function setOf(state: OrgState, { setId, setKind }: { setId: string; setKind: SetKind }): PermissionSet {
  return known(state, state.sets[setKind].byId(setId), setId);
}

export function endLink<Record extends Link>(
  state: OrgState,
  links: Pick<Map<string, Record>, 'get'>,
  id: string,
): Record {
  const link = known(state, links.get(id), id);
  state.journal.assign<Link, 'endedAt'>(link, 'endedAt', state.position);
  return link;
}

/** Applies an update, in which null clears a field. */
export function update<Record extends Named>(
  state: OrgState,
  registry: Registry<Record>,
  id: string,
  changes: object,
): void {
  const record = known(state, registry.byId(id), id);
  const fields = Object.entries({ ...record.details.current, ...changes }).filter(([, value]) => value !== null);
  registry.revise(record, state.position, Object.fromEntries(fields) as NonNullable<Record['details']['current']>);
}

export function remove<Record extends Named>(state: OrgState, registry: Registry<Record>, id: string): void {
  registry.revise(known(state, registry.byId(id), id), state.position, undefined);
}
