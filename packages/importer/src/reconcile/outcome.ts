import type { DomainEvent } from '@permledger/domain';
import { holdsRight, LEDGER_RIGHTS, RIGHT_PERMISSION } from '@permledger/domain/access';
import type { Draft } from '@permledger/domain/commits';
import { nameAt, type User } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import { type ImportResult, PEOPLE_LISTED } from '../batch/result.ts';

const RIGHTS = new Set(Object.values(RIGHT_PERMISSION).map((text) => text.toLowerCase()));

export function revocationsOf(events: readonly DomainEvent[]): ImportResult['revoked'] {
  const revoked = events.flatMap(({ type, data }) =>
    type === 'AssignmentRevoked' ? { username: data.username, set: data.setName } : [],
  );
  return revoked.length > 0 ? revoked.slice(0, PEOPLE_LISTED) : undefined;
}

/** Whether the event could change the rights of users whom it does not name. */
function reachesHolders({ type, data }: DomainEvent): boolean {
  if (type === 'PermissionsGranted' || type === 'PermissionsUnmuted')
    return data.permissions.some((text) => text.startsWith('system:') && RIGHTS.has(text.toLowerCase()));
  return 'groupId' in data || ('changes' in data && 'activationRequired' in data.changes);
}

/** The ledger is governed by the permissions that it holds, so whoever administers Salesforce comes to administer it too. */
export function* gainedRights(draft: Draft, events: readonly DomainEvent[]): Steps<ImportResult['gainedRights']> {
  const { state, moment } = draft;
  const before = { position: draft.before.position, instant: moment.instant };
  const named = (): User[] =>
    events.flatMap(({ data }) => ('userId' in data && data.userId ? (state.users.byId(data.userId) ?? []) : []));
  const people: { username: string; rights: string[] }[] = [];
  let count = 0;
  for (const user of events.some(reachesHolders) ? state.users.all : new Set(named())) {
    const rights = LEDGER_RIGHTS.filter(
      (right) => holdsRight(state, user, right, moment) && !holdsRight(state, user, right, before),
    );
    if (rights.length > 0 && ++count <= PEOPLE_LISTED) people.push({ username: nameAt(user), rights });
    if (user.index % 16 === 0) yield;
  }
  return count > 0 ? { count, people } : undefined;
}
