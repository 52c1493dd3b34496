import { z } from 'zod';
import { LedgerError } from '../../errors/ledger-error.ts';
import { defineEvent } from '../../events/definition.ts';
import { known, userOf, userReference } from '../../events/references.ts';
import { type Token, tokensOf } from './state.ts';

export const TokenIssued = defineEvent('TokenIssued', {
  data: z.object({ tokenId: z.string(), ...userReference, tokenHash: z.string(), label: z.string().optional() }),
  personal: ['username'],
  about: ['userId'],
  secret: ['tokenHash'],
  apply(org, data): void {
    const { tokenId: id, tokenHash: hash, label } = data;
    const token: Token = { id, createdAt: org.position, endedAt: undefined, hash, user: userOf(org, data), label };
    org.put(tokensOf(org).byId, id, token);
    org.put(tokensOf(org).byHash, hash, token);
  },
  sentence: (data) => `Issued token ${data.tokenId}${data.label ? ` (${data.label})` : ''} to ${data.username}`,
  revert: (reversal, data) => void reversal.run({ type: 'RevokeToken', token: data.tokenId }),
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
