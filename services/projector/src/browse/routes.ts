import { routes } from '@permledger/api';
import type { Credential } from '@permledger/auth';
import { compareNames, HOLDER_FACTS } from '@permledger/domain';
import {
  contentsUnknownNotes,
  coverageNotes,
  orgCoverageNotes,
  providersOf,
  setNotes,
} from '@permledger/domain/access';
import { usersInOrder } from '@permledger/domain/audit';
import {
  existsAt,
  isImportedSet,
  isImportedUser,
  nameAt,
  type PermissionSet,
  requireSet,
  SET_KINDS,
  userAskedAbout,
} from '@permledger/domain/org';
import { pageOf, serveRoute } from '@permledger/http';
import { mapInSlices } from '@permledger/scheduler';
import type { FastifyInstance } from 'fastify';
import type { Projector } from '../projector.ts';
import { notesField } from '../reading/notes.ts';
import { sharedByPages } from '../reading/shared-work.ts';
import type { View } from '../reading/view.ts';
import { holdingsOfUser } from './holdings.ts';
import { contentsOf, describeHolders, holdingsOf, summaryOfSet } from './permission-sets.ts';
import { search } from './search.ts';
import { timeline } from './timeline.ts';
import { describeAssignments, inactivePeriods, summaryOfUser } from './users.ts';

export function browseRoutes(app: FastifyInstance, projector: Projector): void {
  async function browse(credential: Credential, query: Parameters<Projector['readPage']>[1]): Promise<View> {
    const view = await projector.readPage(credential, query);
    view.require('ViewSetup');
    return view;
  }

  serveRoute(app, routes.search, async ({ credential, query }) => {
    const view = await browse(credential, query);
    const { state, moment, stamp } = view;
    const all = await sharedByPages(view, 'search', query, () => search(state, moment.position, query.q, query.kind));
    const { items, cursor } = pageOf(all, query, moment);
    return { matches: items, ...stamp, cursor };
  });

  serveRoute(app, routes.timeline, async ({ credential, query }) => {
    const view = await projector.read(credential, query);
    view.require('ViewSetup');
    return timeline(view, query);
  });

  serveRoute(app, routes.users, async ({ credential, query }) => {
    const view = await browse(credential, query);
    const { state, moment, stamp } = view;
    const all = await sharedByPages(view, 'users', query, () => usersInOrder(state, moment.position));
    const { items, cursor } = pageOf(all, query, moment);
    return {
      users: await mapInSlices(items, (user) => summaryOfUser(user, moment)),
      ...stamp,
      cursor,
      ...notesField(view, coverageNotes(state, { kinds: HOLDER_FACTS }, moment)),
    };
  });

  serveRoute(app, routes.userAssignments, async ({ credential, query }) => {
    const view = await browse(credential, query);
    const { state, moment } = view;
    const user = userAskedAbout(state, query.user, moment.position);
    const all = await sharedByPages(view, ['assignments', user.id], query, () => holdingsOfUser(state, user, moment));
    const { items, cursor } = pageOf(all, query, moment);
    return {
      user: summaryOfUser(user, moment),
      assignments: await describeAssignments(view, items),
      inactive: inactivePeriods(state, user, moment.position),
      ...view.stamp,
      cursor,
      ...notesField(view, isImportedUser(state, user) ? coverageNotes(state, { kinds: HOLDER_FACTS }, moment) : []),
    };
  });

  serveRoute(app, routes.permissionSets, async ({ credential, query }) => {
    const view = await browse(credential, query);
    const { state, moment, stamp } = view;
    const permission = query.permission === undefined ? undefined : state.permissions.resolve(query.permission);
    const sets = await sharedByPages(view, 'sets', query, () =>
      (permission ? providersOf(state, permission, moment.position) : state.allSets)
        .filter((set) => existsAt(set, moment.position))
        .sort((a, b) => compareNames(nameAt(a, moment.position), nameAt(b, moment.position))),
    );
    const existing = (): PermissionSet[] => state.allSets.filter((set) => existsAt(set, moment.position));
    const { items, cursor } = pageOf(sets, query, moment);
    return {
      permissionSets: await mapInSlices(items, (set) => summaryOfSet(set, moment)),
      ...stamp,
      cursor,
      ...notesField(
        view,
        permission
          ? [
              ...contentsUnknownNotes(state, existing(), moment.position, permission),
              ...orgCoverageNotes(state, permission, moment),
            ]
          : coverageNotes(state, { kinds: HOLDER_FACTS }, moment),
      ),
    };
  });

  serveRoute(app, routes.permissionSetContents, async ({ credential, query }) => {
    const view = await browse(credential, query);
    const { state, moment, stamp } = view;
    const set = requireSet(state, query.permissionSet, SET_KINDS, moment.position);
    const { contents, permissionSet } = await sharedByPages(view, ['contents', set.id], query, async () => ({
      contents: await contentsOf(state, set, moment.position),
      permissionSet: summaryOfSet(set, moment),
    }));
    const { items, cursor } = pageOf(contents, query, moment);
    return {
      permissionSet,
      contents: items,
      ...stamp,
      cursor,
      ...notesField(view, setNotes(state, set, moment)),
    };
  });

  serveRoute(app, routes.permissionSetHolders, async ({ credential, query }) => {
    const view = await browse(credential, query);
    const { state, moment } = view;
    const set = requireSet(state, query.permissionSet, SET_KINDS, moment.position);
    const all = await sharedByPages(view, ['holders', set.id], query, () => holdingsOf(state, set, moment));
    const { items, cursor } = pageOf(all, query, moment);
    return {
      holders: await describeHolders(view, set, items),
      ...view.stamp,
      cursor,
      ...notesField(view, isImportedSet(set) ? coverageNotes(state, { kinds: HOLDER_FACTS }, moment) : []),
    };
  });
}
