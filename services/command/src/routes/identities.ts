import { routes } from '@permledger/api';
import { formatInstant } from '@permledger/domain';
import { holdsAt, identitiesOf, nameAt } from '@permledger/domain/org';
import { pageOf, serveRoute } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import type { CommandService } from '../command-service.ts';
import { scopeOfList, timeOfEvent } from './credential-list.ts';

export function identitiesRoute(app: FastifyInstance, service: CommandService): void {
  serveRoute(app, routes.identities, ({ credential, query }) =>
    service.inspect(credential.org, (state) => {
      const { moment, owner } = scopeOfList(state, { credential, query }, service.now());
      const { position } = moment;
      const listed = [...identitiesOf(state).byId.values()].filter(
        (identity) =>
          (owner === undefined || identity.user === owner) &&
          (query.includeUnlinked ? identity.createdAt <= position : holdsAt(identity, position)),
      );
      const { items, cursor } = pageOf(listed, query, moment);
      const identities = items.map(({ id, user, issuer, subject, readOnly, createdAt, endedAt = Infinity }) => ({
        id,
        username: nameAt(user, position),
        issuer,
        subject,
        readOnly,
        position: createdAt,
        linkedAt: timeOfEvent(state, createdAt),
        unlinkedAt: endedAt <= position ? timeOfEvent(state, endedAt) : undefined,
      }));
      return { position, instant: formatInstant(moment.instant), identities, cursor };
    }),
  );
}
