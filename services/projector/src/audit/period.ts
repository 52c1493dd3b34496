import type { AnswerOf, Parsed, routes } from '@permledger/api';
import { formatInstant, type Period, type Point } from '@permledger/domain';
import { holdingDuring, periodNotes, possibleHolders, requirePeriod, usersInOrder } from '@permledger/domain/audit';
import { nameAt, type PermissionSet, type User } from '@permledger/domain/org';
import { notesField } from '../reading/notes.ts';
import type { View } from '../reading/view.ts';
import { pageOfChunks } from './paging.ts';

type Answer = AnswerOf<typeof routes.whoCan>;

/** who-can over a period. The view is at its end; without `from`, it starts with the log. */
export async function whoCouldDuring(view: View, query: Parsed<typeof routes.whoCan, 'query'>): Promise<Answer> {
  const { state, moment } = view;
  const { position } = moment;
  const period = periodFrom(view, query.from);
  const permission = state.permissions.resolve(query.permission);
  const possible = possibleHolders(state, permission);

  const namesOf = (sets: readonly PermissionSet[]): string[] => sets.map((set) => nameAt(set, position));
  const rowOf = (user: User): Answer['users'] => {
    if (!possible.has(user)) return [];
    const held = holdingDuring(state, user, permission, period, query.session);
    if (held.intervals.length === 0) return [];
    const times = held.intervals.map(({ from, to, via }) => ({
      from: formatInstant(from.instant),
      to: to ? formatInstant(to.instant) : null,
      via: namesOf(via),
      viaIds: via.map((set) => set.id),
    }));
    return [{ username: nameAt(user, position), via: namesOf(held.via), intervals: times }];
  };
  const { items, cursor } = await pageOfChunks(usersInOrder(state, position), rowOf, query, moment);
  const notes = periodNotes(state, permission, period);
  return { permission: permission.text, users: items, ...view.stamp, cursor, ...notesField(view, notes) };
}

/** The period that ends at the view's moment. Without `from`, it starts with the log. */
export function periodFrom(view: View, from: Point | undefined): Period {
  return requirePeriod(from === undefined ? earliest(view) : view.resolve(from, 'start'), view.moment);
}

function earliest(view: View): View['moment'] {
  return { position: 0, instant: Math.min(view.resolve(0).instant, view.moment.instant) };
}
