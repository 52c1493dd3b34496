import { z } from 'zod';
import { defineEvent } from '../../events/definition.ts';
import { known, userOf, userReference } from '../../events/references.ts';
import { accountKey, identitiesOf, type Identity } from './state.ts';

export const IdentityLinked = defineEvent('IdentityLinked', {
  data: z.object({
    identityId: z.string(),
    ...userReference,
    issuer: z.string(),
    subject: z.string(),
    readOnly: z.boolean(),
  }),
  personal: ['username', 'subject'],
  about: ['userId'],
  apply(org, data): void {
    const { identityId: id, issuer, subject, readOnly } = data;
    const user = userOf(org, data);
    const identity: Identity = { id, createdAt: org.position, endedAt: undefined, issuer, subject, user, readOnly };
    org.put(identitiesOf(org).byId, id, identity);
    org.put(identitiesOf(org).byAccount, accountKey(identity), identity);
  },
  sentence: ({ identityId, subject, issuer, username, readOnly }) =>
    `Linked ${subject} at ${issuer} to ${username}, as ${readOnly ? 'read-only ' : ''}identity ${identityId}`,
  revert: (reversal, data) =>
    void reversal.run({ type: 'UnlinkIdentity', identity: reversal.currentId(data.identityId) }),
});

export const IdentityUnlinked = defineEvent('IdentityUnlinked', {
  data: z.object({ identityId: z.string(), ...userReference }),
  personal: ['username'],
  about: ['userId'],
  apply: (org, { identityId }) => org.endLink(known(org, identitiesOf(org).byId.get(identityId), identityId)),
  sentence: (data) => `Unlinked identity ${data.identityId} from ${data.username}`,
  revert(reversal, { identityId, userId }): void {
    const { state } = reversal.draft;
    const { issuer, subject, readOnly } = known(state, identitiesOf(state).byId.get(identityId), identityId);
    const { id } = reversal.run({ type: 'LinkIdentity', user: userId, issuer, subject, readOnly });
    reversal.broughtBack(identityId, id);
  },
});
