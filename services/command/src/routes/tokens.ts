import { type AnswerOf, routes } from '@permledger/api';
import { mintToken } from '@permledger/auth';
import { formatInstant, type Position } from '@permledger/domain';
import { issueToken, rotateToken } from '@permledger/domain/commits';
import {
  describeLimits,
  isTokenLive,
  limitsOf,
  nameAt,
  orgIdOf,
  type OrgReader,
  type Token,
  tokensOf,
} from '@permledger/domain/org';
import { type Call, pageOf, serveRoute } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import type { CommandService } from '../command-service.ts';
import { scopeOfList, timeOfEvent } from './credential-list.ts';
import { writeAnswer } from './write-answer.ts';

type TokenList = AnswerOf<typeof routes.tokens>;

export function tokenRoutes(app: FastifyInstance, service: CommandService): void {
  serveRoute(app, routes.createToken, async ({ credential, body: { reason, onBehalfOf, ...wanted } }) => {
    const outcome = await service.submit(credential, {
      reason,
      onBehalfOf,
      decide: (draft) => {
        const { token, hash } = mintToken(orgIdOf(draft.state) as string, credential.org);
        return { token, ...issueToken(draft, { ...wanted, hash }) };
      },
    });
    return { ...outcome.result, ...writeAnswer(outcome) };
  });

  serveRoute(
    app,
    routes.rotateToken,
    async ({ credential, params, body: { expiresAt, overlapSeconds = 0, ...options } }) => {
      const outcome = await service.submit(credential, {
        ...options,
        decide: (draft) => {
          const { token, hash } = mintToken(orgIdOf(draft.state) as string, credential.org);
          return {
            token,
            ...rotateToken(draft, { token: params.id, hash, expiresAt, overlapMs: overlapSeconds * 1000 }),
          };
        },
      });
      return { ...outcome.result, ...writeAnswer(outcome) };
    },
  );

  serveRoute(app, routes.tokens, (call) =>
    service.inspect(call.credential.org, (state) => listTokens(state, call, service.now())),
  );

  serveRoute(app, routes.revokeToken, async ({ credential, params, query }) => {
    const outcome = await service.execute(credential, {
      ...query,
      commands: [{ type: 'RevokeToken', token: params.id }],
    });
    return { id: outcome.result[0]?.id ?? params.id, ...writeAnswer(outcome) };
  });
}

function listTokens(state: OrgReader, { credential, query }: Call<typeof routes.tokens>, clock: number): TokenList {
  const { moment, owner } = scopeOfList(state, { credential, query }, clock);
  const { position } = moment;
  const tokens = [...tokensOf(state).byId.values()].filter(
    (token) =>
      (owner === undefined || token.user === owner) &&
      (query.includeRevoked ? token.createdAt <= position : isTokenLive(token, moment)),
  );
  const { items, cursor } = pageOf(tokens, query, moment);
  const described = items.map((token) => describeToken(state, token, position));
  return { position, instant: formatInstant(moment.instant), tokens: described, cursor };
}

function describeToken(state: OrgReader, token: Token, position: Position): TokenList['tokens'][number] {
  const { id, user, label, createdAt, endedAt = Infinity } = token;
  const revokedAt = endedAt <= position ? timeOfEvent(state, endedAt) : undefined;
  const limits = describeLimits(limitsOf(token, position));
  return {
    id,
    username: nameAt(user, position),
    label,
    ...limits,
    position: createdAt,
    createdAt: timeOfEvent(state, createdAt),
    revokedAt,
  };
}
