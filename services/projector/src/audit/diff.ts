import type { AnswerOf, Parsed, routes } from '@permledger/api';
import { formatInstant, type LedgerEvent, type Period, type Permission, type Position } from '@permledger/domain';
import {
  contentsUnknownNotes,
  distinctNotes,
  type Note,
  orgCoverageNotes,
  setsInForce,
  unknownPermissionNotes,
  userNotes,
} from '@permledger/domain/access';
import { AccessDiff, type Cause, causeOf, describeChange, requirePeriod, usersInOrder } from '@permledger/domain/audit';
import type { OrgReader, User } from '@permledger/domain/org';
import { mapInSlices } from '@permledger/scheduler';
import { forEachEventAt } from '../history/stored-events.ts';
import { notesField } from '../reading/notes.ts';
import type { View } from '../reading/view.ts';
import { pageOfChunks } from './paging.ts';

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
  const comparison = new AccessDiff(state, period, permission);
  const users = user ? [user] : usersInOrder(state, moment.position);
  const { items, cursor } = await pageOfChunks(users, (each) => comparison.changesOf(each), query, moment);

  const caused = await mapInSlices(items, (change) => ({ change, cause: causeOf(state, change, period) }));
  const events = await eventsOf(view, caused);
  const changes = await mapInSlices(caused, ({ change, cause }) =>
    describeChange(change, cause, events.get(cause.position) as LedgerEvent, moment.position),
  );

  const through = user ? setsInForce(user, moment) : state.allSets.filter((set) => set.assignments.latest(() => true));
  return {
    changes,
    from: { position: period.from.position, instant: formatInstant(period.from.instant) },
    ...view.stamp,
    cursor,
    ...notesField(view, [
      ...(permission ? unknownPermissionNotes(state, permission, moment.position) : []),
      ...contentsUnknownNotes(state, through, moment.position, permission),
      ...endNotes(state, period, user, permission),
    ]),
  };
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
      ? userNotes(state, user, end, undefined, permission).filter(({ kinds, from: since }) => kinds ?? since)
      : orgCoverageNotes(state, permission, end),
  );
  return distinctNotes(notes);
}
