import { z } from 'zod';
import { LedgerError } from '../../errors/ledger-error.ts';
import { defineEvent } from '../../events/definition.ts';
import { known, userOf, userReference } from '../../events/references.ts';
import { type Token, type TokenLimits, tokensOf } from './state.ts';

export const TokenIssued = defineEvent('TokenIssued', {
  data: z.object({ tokenId: z.string(), ...userReference, tokenHash: z.string(), label: z.string().optional() }),
  personal: ['username'],
  about: ['userId'],
  secret: ['tokenHash'],
  apply(org, data): void {
    const { tokenId: id, tokenHash: hash, label } = data;
    const [user, limits] = [userOf(org, data), org.newHistory<TokenLimits>()];
    const token: Token = { id, createdAt: org.position, endedAt: undefined, hash, user, label, limits };
    org.put(tokensOf(org).byId, id, token);
    org.put(tokensOf(org).byHash, hash, token);
  },
  sentence: (data) => `Issued token ${data.tokenId}${data.label ? ` (${data.label})` : ''} to ${data.username}`,
  revert: (reversal, data) => void reversal.run({ type: 'RevokeToken', token: data.tokenId }),
});

/** It has a type of its own, so that a release which does not know limits stops here and never ignores them. */
export const TokenLimited = defineEvent('TokenLimited', {
  data: z.object({
    tokenId: z.string(),
    ...userReference,
    expiresAt: z.iso.datetime().optional(),
    readOnly: z.boolean(),
  }),
  personal: ['username'],
  about: ['userId'],
  apply(org, { tokenId, expiresAt, readOnly }): void {
    const { limits } = known(org, tokensOf(org).byId.get(tokenId), tokenId);
    org.set(limits, { expiresAt: expiresAt === undefined ? undefined : Date.parse(expiresAt), readOnly });
  },
  sentence({ tokenId, username, expiresAt, readOnly }): string {
    const limits = [readOnly && 'is read-only', expiresAt && `expires at ${expiresAt}`].filter(Boolean);
    return `Token ${tokenId} of ${username} ${limits.join(' and ')}`;
  },
  revert(reversal, { tokenId }): void {
    // The revert goes on to revoke a token that the same commit issued.
    if ((tokensOf(reversal.draft.state).byId.get(tokenId)?.createdAt ?? 0) >= reversal.start) return;
    throw new LedgerError('READ_ONLY', "A token's limits are never lifted: create a new one.");
  },
});

export const TokenRevoked = defineEvent('TokenRevoked', {
  data: z.object({ tokenId: z.string(), ...userReference }),
  personal: ['username'],
  about: ['userId'],
  apply: (org, { tokenId }) => org.endLink(known(org, tokensOf(org).byId.get(tokenId), tokenId)),
  sentence: (data) => `Revoked token ${data.tokenId} of ${data.username}`,
  revert(): never {
    throw new LedgerError('READ_ONLY', 'A revoked token never comes back: create a new one.');
  },
});

/** The user that commands from Kafka run as; without one, they wait in their topic. */
export const KafkaUserNamed = defineEvent('KafkaUserNamed', {
  data: z.object(userReference).partial(),
  personal: ['username'],
  about: ['userId'],
  apply: (org, { userId }) => org.set(tokensOf(org).kafkaUser, userId ? userOf(org, { userId }) : undefined),
  sentence: ({ username }) =>
    username ? `Commands from Kafka now run as ${username}` : 'Commands from Kafka now wait',
  revert(reversal, data, position): void {
    const { kafkaUser } = tokensOf(reversal.draft.state);
    reversal.expect(kafkaUser, (user) => user?.id, data.userId);
    reversal.run({ type: 'SetKafkaUser', user: kafkaUser.at(position - 1)?.id ?? null });
  },
});
