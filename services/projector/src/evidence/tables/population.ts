import type { UserSummary } from '@permledger/api';
import { type Columns, USER_COLUMNS } from '@permledger/client';
import { formatInstant, HOLDER_FACTS, spanOfChanges } from '@permledger/domain';
import { coverageNotes } from '@permledger/domain/access';
import { usersInOrder } from '@permledger/domain/audit';
import { hasAccess, isImportedUser } from '@permledger/domain/org';
import { summaryOfUser } from '../../browse/users.ts';
import type { Citations } from '../citations.ts';
import type { Scope } from '../scope.ts';

interface Member extends UserSummary {
  readonly knownSince: string;
  readonly wasActive: boolean;
  readonly isImported: boolean;
}

export const POPULATION_COLUMNS: Columns<Member> = {
  ...USER_COLUMNS,
  frozen: (user) => (user.frozen ? 'yes' : 'no'),
  activeInPeriod: (user) => (user.wasActive ? 'yes' : 'no'),
  origin: (user) => (user.isImported ? 'imported' : 'the ledger'),
  knownSince: (user) => user.knownSince,
  userId: (user) => user.id,
};

/** Every user that the ledger knew at the period's end. Users are never deleted, so those who left are among them. */
export function* population({ view: { state }, period: { from, to } }: Scope, cited: Citations): Generator<Member> {
  cited.note('population', coverageNotes(state, { kinds: HOLDER_FACTS }, from, to));
  for (const user of usersInOrder(state, to.position)) {
    const changes = user.status.changesIn(spanOfChanges({ from, to }));
    const commits = changes.map((position) => state.commits.atPosition(position));
    yield {
      ...summaryOfUser(user, to),
      knownSince: formatInstant(state.commits.atPosition(user.createdAt).instant),
      isImported: isImportedUser(state, user),
      wasActive: [from, ...commits].some(({ position }) => hasAccess(user.status.at(position))),
    };
  }
}
