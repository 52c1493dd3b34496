import { routes } from '@permledger/api';
import { compareNames } from '@permledger/domain';
import {
  accessOf,
  comparePermissions,
  distinctNotes,
  provides,
  setsInForce,
  userNotes,
} from '@permledger/domain/access';
import { setsWithinReach } from '@permledger/domain/audit';
import { nameAt } from '@permledger/domain/org';
import { pageOf, serveRoute } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import type { Projector } from '../projector.ts';
import { notesField } from '../reading/notes.ts';

export function compareRoutes(app: FastifyInstance, projector: Projector): void {
  serveRoute(app, routes.compare, async ({ credential, query }) => {
    const view = await projector.readPage(credential, query);
    view.require('ViewSetup');
    const { state, moment } = view;
    const { position } = moment;
    const users = { first: view.user(query.first), second: view.user(query.second) };
    const sets = sidesOf(setsWithinReach(users.first, moment), setsWithinReach(users.second, moment));
    const permissions = sidesOf(accessOf(state, users.first, moment), accessOf(state, users.second, moment));
    const differing = [...permissions].flatMap(([permission, heldBy]) =>
      heldBy === 'both' ? [] : { permission, heldBy },
    );
    differing.sort((a, b) => comparePermissions(a.permission, b.permission));
    const { items, cursor } = pageOf(differing, query, moment);
    const inForce = { first: setsInForce(users.first, moment), second: setsInForce(users.second, moment) };
    const notes = Object.values(users).flatMap((user) => userNotes(state, user, moment));
    return {
      first: nameAt(users.first, position),
      second: nameAt(users.second, position),
      sets: Array.from(sets, ([set, heldBy]) => ({
        id: set.id,
        kind: set.kind,
        name: nameAt(set, position),
        heldBy,
        sessionBased: set.details.at(position)?.activationRequired ?? false,
      })).sort((a, b) => compareNames(a.name, b.name)),
      permissions: items.map(({ permission, heldBy }) => ({
        permission: permission.text,
        heldBy,
        via: inForce[heldBy]
          .filter((set) => provides(state, set, permission, position))
          .map((set) => nameAt(set, position)),
      })),
      shared: permissions.size - differing.length,
      ...view.stamp,
      cursor,
      ...notesField(view, distinctNotes(notes)),
    };
  });
}

function sidesOf<Item>(first: readonly Item[], second: readonly Item[]): Map<Item, 'first' | 'second' | 'both'> {
  const sides = new Map<Item, 'first' | 'second' | 'both'>(first.map((item) => [item, 'first']));
  for (const item of second) sides.set(item, sides.has(item) ? 'both' : 'second');
  return sides;
}
