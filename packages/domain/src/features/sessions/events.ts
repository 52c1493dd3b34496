import { z } from 'zod';
import type { Recording } from '../../commands/draft.ts';
import { defineEvent, noEffect } from '../../events/definition.ts';
import { known, referToSet, referToUser, setOf, setReference, userOf, userReference } from '../../events/references.ts';
import { setInWords } from '../../events/words.ts';
import type { Activation, User } from '../../org/records.ts';
import { RevertConflict } from '../../revert/reversal.ts';

const activationReference = { activationId: z.string(), session: z.string(), ...userReference, ...setReference };

export const SessionActivated = defineEvent('SessionActivated', {
  data: z.object({ ...activationReference, description: z.string().optional() }),
  personal: ['username'],
  about: ['userId', 'setId'],
  apply(org, data): void {
    const { activationId: id, session, description } = data;
    const user = userOf(org, data);
    const set = setOf(org, data);
    const activation: Activation = { id, createdAt: org.position, endedAt: undefined, user, set, session, description };
    org.put(org.activations, id, activation);
    org.put(user.activationsBySession, session, [...(user.activationsBySession.get(session) ?? []), activation]);
  },
  sentence: (data) => `Activated ${setInWords(data)} for ${data.username} in session ${data.session}`,
  revert(reversal, data): void {
    const { userId: user, session } = data;
    const set = reversal.livingSet(data);
    const activation = userOf(reversal.draft.state, data)
      .activationsBySession.get(session)
      ?.findLast((link) => link.set === set);
    if (activation?.endedAt !== undefined) throw new RevertConflict(activation.endedAt);
    reversal.run({ type: 'DeactivateSessionPermissionSet', user, permissionSet: set.id, session });
  },
});

export const SessionDeactivated = defineEvent('SessionDeactivated', {
  data: z.object(activationReference),
  personal: ['username'],
  about: ['userId', 'setId'],
  apply: (org, { activationId }) => org.endLink(known(org, org.activations.get(activationId), activationId)),
  sentence: (data) => `Deactivated ${setInWords(data)} for ${data.username} in session ${data.session}`,
  // A session that has ended stays ended.
  revert: noEffect,
});

/** The activations that have not ended, in one session or in all. */
export function activationsOf({ activationsBySession }: User, session?: string): Activation[] {
  const all = session === undefined ? [...activationsBySession.values()].flat() : activationsBySession.get(session);
  return all?.filter((activation) => activation.endedAt === undefined) ?? [];
}

export function recordDeactivation(draft: Recording, { id, session, user, set }: Activation): void {
  draft.record(SessionDeactivated, { activationId: id, session, ...referToUser(user), ...referToSet(set) });
}
