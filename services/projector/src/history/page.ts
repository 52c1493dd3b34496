import type { AnswerOf, HistoryEvent, Parsed, routes } from '@permledger/api';
import { factOf, HOLDER_FACTS, type Permission, type Position } from '@permledger/domain';
import { coverageNotes, type Note, unknownPermissionNotes } from '@permledger/domain/access';
import { isImportedUser, usersEverKnownAs } from '@permledger/domain/org';
import { decodeCursor, encodeCursor } from '@permledger/http';
import { select, type Window } from '@permledger/org-index';
import { notesField } from '../reading/notes.ts';
import { refuseReversedPeriod } from '../reading/reversed-period.ts';
import type { View } from '../reading/view.ts';
import { historyEventOf } from './describe.ts';
import { filtersOf, requireKnownNames } from './filters.ts';
import { forEachEventAt } from './stored-events.ts';

type Query = Parsed<typeof routes.history, 'query'>;

/**
 * The pages of one listing stay at the moment of its first page. The last page's cursor then begins a new listing, of
 * whatever has been written after that moment.
 */
export async function historyPage(view: View, query: Query): Promise<AnswerOf<typeof routes.history>> {
  const { state, moment } = view;
  requireKnownNames(state, query);
  const { after = 0, before = Infinity } = decodeCursor(query) ?? {};
  const period = periodOf(view, query);
  const window = { after: Math.max(after, period.after), before: Math.min(before, period.before, moment.position + 1) };

  const positions = select(filtersOf(view.model, query), window, query.order, query.limit + 1);
  const more = positions.length > query.limit;
  if (more) positions.pop();
  const last = positions.at(-1) ?? 0;
  const rest = query.order === 'asc' ? { moment, after: last } : { moment, after, before: last };

  const permission = query.permission === undefined ? undefined : state.permissions.resolve(query.permission);
  return {
    events: await describeAll(view, positions, permission),
    more,
    cursor: encodeCursor(query, more ? rest : { after: Math.max(after, moment.position) }),
    ...view.stamp,
    ...notesField(view, [
      ...(permission ? unknownPermissionNotes(state, permission, moment.position) : []),
      ...missingChangeNotes(view, query, permission),
    ]),
  };
}

async function describeAll(
  view: View,
  positions: readonly Position[],
  about: Permission | undefined,
): Promise<HistoryEvent[]> {
  const events: HistoryEvent[] = [];
  await forEachEventAt(view, positions, async (event) => events.push(await historyEventOf(view, event, about)));
  return events;
}

/** Both ends count. A position is taken as it is, not as its commit's end: these select events, not states. */
function periodOf(view: View, { from, to }: Query): Window {
  const [start, end] = [view.resolve(from ?? 0, 'start'), view.resolve(to, 'until')];
  const after = isPosition(from) ? Number(from) - 1 : view.state.commits.atInstant(start.instant - 1).position;
  const before = (isPosition(to) ? Number(to) : end.position) + 1;
  if (isPosition(from) && isPosition(to)) refuseReversedPeriod(Number(from), Number(to));
  else if (from !== undefined) refuseReversedPeriod(start.instant, end.instant);
  return { after: Math.max(0, after), before };
}

function isPosition(point: string | undefined): boolean {
  return point !== undefined && /^\d+$/.test(point);
}

/** The log holds only the changes that its sources showed, so an empty history may not mean that nothing changed. */
function missingChangeNotes(view: View, { from, to, user }: Query, permission: Permission | undefined): Note[] {
  const { state } = view;
  const asked = user === undefined ? [] : usersEverKnownAs(state, user);
  if (asked.length > 0 && !asked.some((each) => isImportedUser(state, each))) return [];
  const kinds = permission ? [factOf(permission)] : HOLDER_FACTS;
  const start = from === undefined ? state.commits.atPosition(1) : view.resolve(from, 'start');
  return coverageNotes(state, { kinds }, start, to === undefined ? view.moment : view.resolve(to, 'until'));
}
