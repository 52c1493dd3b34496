import { routes } from '@permledger/api';
import { ledgerRightIn } from '@permledger/domain/access';
import { usersInOrder } from '@permledger/domain/audit';
import { delegationsOf, nameAt } from '@permledger/domain/org';
import { pageOf, serveRoute } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import { attributionsAt } from '../history/describe.ts';
import type { Projector } from '../projector.ts';
import { notesField } from '../reading/notes.ts';

export function delegationRoutes(app: FastifyInstance, projector: Projector): void {
  serveRoute(app, routes.delegations, async ({ credential, query }) => {
    const view = await projector.readPage(credential, query);
    const { state, moment } = view;
    const { position } = moment;
    const seesAll = view.holds('ViewSetup');
    const only = query.user === undefined ? (seesAll ? undefined : view.caller) : view.user(query.user);
    const all = (only ? [only] : usersInOrder(state, position)).flatMap((user) => delegationsOf(state, user, position));
    const { items, cursor } = pageOf(all, query, moment);

    const positions = seesAll ? items.map(({ createdAt }) => createdAt) : [];
    const granted = await attributionsAt(view, positions);
    const delegations = items.map(({ user, set, createdAt }) => ({
      username: nameAt(user, position),
      userId: user.id,
      permissionSet: { id: set.id, kind: set.kind, name: nameAt(set, position) },
      suspendedBy: ledgerRightIn(state, set, position),
      granted: granted.get(createdAt),
    }));
    return { delegations, ...view.stamp, cursor, ...notesField(view, []) };
  });
}
