import type { AnswerOf, Parsed, routes } from '@permledger/api';
import { formatInstant, type Period, type Point, type Position } from '@permledger/domain';
import {
  authorOf,
  grantsOf,
  type Holding,
  holdingDuring,
  periodNotes,
  possibleHolders,
  requirePeriod,
  usersInOrder,
} from '@permledger/domain/audit';
import { nameAt, type PermissionSet, type User } from '@permledger/domain/org';
import { mapInSlices } from '@permledger/scheduler';
import { attributionOf } from '../history/describe.ts';
import { forEachEventAt } from '../history/stored-events.ts';
import { notesField } from '../reading/notes.ts';
import { sharedByPages } from '../reading/shared-work.ts';
import type { View } from '../reading/view.ts';
import { pageOfChunks } from './paging.ts';

type Answer = AnswerOf<typeof routes.whoCan>;
type Grantor = Pick<NonNullable<Answer['users'][number]['intervals']>[number], 'grantedBy' | 'granted'>;

/** who-can over a period. The view is at its end; without `from`, it starts with the log. */
export async function whoCouldDuring(view: View, query: Parsed<typeof routes.whoCan, 'query'>): Promise<Answer> {
  const { state, moment } = view;
  const { position } = moment;
  const period = periodFrom(view, query.from);
  const permission = state.permissions.resolve(query.permission);
  const { users, possible, notes } = await sharedByPages(view, 'who-could', query, () => ({
    users: usersInOrder(state, position),
    possible: possibleHolders(state, permission, period),
    notes: periodNotes(state, permission, period),
  }));

  const namesOf = (sets: readonly PermissionSet[]): string[] => sets.map((set) => nameAt(set, position));
  const heldBy = (user: User): { user: User; held: Holding }[] => {
    const held = possible.has(user) ? holdingDuring(state, user, permission, period, query.session) : undefined;
    return held?.intervals.length ? [{ user, held }] : [];
  };
  const { items: holders, cursor } = await pageOfChunks(users, heldBy, query, moment);
  const granted = await mapInSlices(holders, (each) => ({
    ...each,
    grants: grantsOf(state, each.user, permission, each.held, query.session),
  }));
  const grantors = await grantorsAt(
    view,
    granted.flatMap(({ grants }) => grants),
  );

  const items = await mapInSlices(granted, ({ user, held, grants }) => ({
    username: nameAt(user, position),
    via: namesOf(held.via),
    intervals: held.intervals.map(({ from, to, via }, index) => ({
      from: formatInstant(from.instant),
      to: to ? formatInstant(to.instant) : null,
      via: namesOf(via),
      viaIds: via.map((set) => set.id),
      ...(grantors.get(grants[index] as Position) as Grantor),
    })),
  }));
  return { permission: permission.text, users: items, ...view.stamp, cursor, ...notesField(view, notes) };
}

/** The period that ends at the view's moment. Without `from`, it starts with the log. */
export function periodFrom(view: View, from: Point | undefined): Period {
  return requirePeriod(from === undefined ? earliest(view) : view.resolve(from, 'start'), view.moment);
}

function earliest(view: View): View['moment'] {
  return { position: 0, instant: Math.min(view.resolve(0).instant, view.moment.instant) };
}

async function grantorsAt(view: View, positions: readonly Position[]): Promise<Map<Position, Grantor>> {
  const grantors = new Map<Position, Grantor>();
  await forEachEventAt(view, [...new Set(positions)], async (event) =>
    grantors.set(event.position, {
      grantedBy: authorOf(view.state, event) ?? null,
      granted: await attributionOf(view, event),
    }),
  );
  return grantors;
}
