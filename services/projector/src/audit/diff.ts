import type { AnswerOf, Parsed, routes } from '@permledger/api';
import { formatInstant, type LedgerEvent, type Period, type Permission, type Position } from '@permledger/domain';
import {
  heldUnknownNotes,
  distinctNotes,
  type Note,
  orgCoverageNotes,
  unknownPermissionNotes,
  userNotes,
} from '@permledger/domain/access';
import {
  AccessDiff,
  type Cause,
  causeOf,
  credited,
  describeChange,
  requirePeriod,
  usersInOrder,
} from '@permledger/domain/audit';
import type { OrgReader, User } from '@permledger/domain/org';
import { mapInSlices } from '@permledger/scheduler';
import { forEachEventAt } from '../history/stored-events.ts';
import { notesField } from '../reading/notes.ts';
import { sharedByPages } from '../reading/shared-work.ts';
import type { View } from '../reading/view.ts';
import { keepingLast, pageOfChunks } from './paging.ts';

const EVENTS_PER_READ = 50;

/** The view is at the later moment. */
export async function diff(
  view: View,
  query: Parsed<typeof routes.diff, 'query'>,
): Promise<AnswerOf<typeof routes.diff>> {
  const { state, moment } = view;
  const period = requirePeriod(view.resolve(query.from, 'start'), moment);
  const user = query.user === undefined ? undefined : view.user(query.user);
  const permission = query.permission === undefined ? undefined : state.permissions.resolve(query.permission);
  const { users, changesOf, notes } = await sharedByPages(view, ['diff', user?.id], query, () => {
    const comparison = new AccessDiff(state, period, permission);
    return {
      users: user ? [user] : usersInOrder(state, moment.position),
      changesOf: keepingLast((each: User) => comparison.changesOf(each)),
      notes: diffNotes(state, period, user, permission),
    };
  });
  const { items, cursor } = await pageOfChunks(users, changesOf, query, moment);

  const caused = await mapInSlices(items, (change) => ({ change, cause: causeOf(state, change, period) }));
  const events = await eventsOf(view, caused);
  const changes = await mapInSlices(caused, ({ change, cause }) =>
    describeChange(change, cause, credited(state, events.get(cause.position) as LedgerEvent), moment.position),
  );

  return {
    changes,
    from: { position: period.from.position, instant: formatInstant(period.from.instant) },
    ...view.stamp,
    cursor,
    ...notesField(view, notes),
  };
}

function diffNotes(
  state: OrgReader,
  period: Period,
  user: User | undefined,
  permission: Permission | undefined,
): Note[] {
  const { position } = period.to;
  return [
    ...(permission ? unknownPermissionNotes(state, permission, position) : []),
    ...endNotes(state, period, user, permission),
  ];
}

async function eventsOf(view: View, caused: readonly { cause: Cause }[]): Promise<Map<Position, LedgerEvent>> {
  const positions = [...new Set(caused.map(({ cause }) => cause.position))];
  const events = new Map<Position, LedgerEvent>();
  await forEachEventAt(view, positions, (event) => events.set(event.position, event), EVENTS_PER_READ);
  return events;
}

/** A diff compares two moments, so what happened between them need not be known. */
function endNotes(
  state: OrgReader,
  { from, to }: Period,
  user: User | undefined,
  permission: Permission | undefined,
): Note[] {
  const notes = [from, to].flatMap((end) =>
    user
      ? userNotes(state, user, end, undefined, permission).filter(
          ({ kinds, sets, from: since }) => kinds ?? sets ?? since,
        )
      : [...heldUnknownNotes(state, permission, end.position), ...orgCoverageNotes(state, permission, end)],
  );
  return distinctNotes(notes);
}
