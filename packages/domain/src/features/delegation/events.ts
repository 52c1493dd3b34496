import { z } from 'zod';
import { defineEvent } from '../../events/definition.ts';
import { known, setOf, setReference, userOf, userReference } from '../../events/references.ts';
import { setInWords } from '../../events/words.ts';
import { type Reversal, RevertConflict } from '../../revert/reversal.ts';
import { type Delegation, delegationsByUserId } from './state.ts';

const delegationReference = z.object({ delegationId: z.string(), ...userReference, ...setReference });

export const AssignmentDelegated = defineEvent('AssignmentDelegated', {
  data: delegationReference,
  personal: ['username'],
  about: ['userId', 'setId'],
  apply(org, data): void {
    const byUserId = delegationsByUserId(org);
    let links = byUserId.get(data.userId);
    if (!links) org.put(byUserId, data.userId, (links = org.newLinks<Delegation>()));
    const [user, set] = [userOf(org, data), setOf(org, data)];
    org.addLink(links, { id: data.delegationId, createdAt: org.position, endedAt: undefined, user, set });
  },
  sentence: (data) => `Allowed ${data.username} to assign ${setInWords(data)}`,
  revert(reversal, data): void {
    const { endedAt, set } = latest(reversal, data);
    if (endedAt !== undefined) throw new RevertConflict(endedAt);
    reversal.run({ type: 'RevokeDelegation', from: data.userId, permissionSets: [set.id] });
  },
});

export const DelegationRevoked = defineEvent('DelegationRevoked', {
  data: delegationReference,
  personal: ['username'],
  about: ['userId', 'setId'],
  apply(org, { userId, delegationId }): void {
    const delegation = delegationsByUserId(org)
      .get(userId)
      ?.current.find(({ id }) => id === delegationId);
    org.endLink(known(org, delegation, delegationId));
  },
  sentence: (data) => `No longer allowed ${data.username} to assign ${setInWords(data)}`,
  revert(reversal, data): void {
    const { endedAt, createdAt, set } = latest(reversal, data);
    if (endedAt === undefined) throw new RevertConflict(createdAt);
    reversal.run({ type: 'DelegateAssignment', to: data.userId, permissionSets: [set.id] });
  },
});

/** The user's latest delegation of the event's set, ended or not. A set that was deleted since is in the way. */
function latest({ draft: { state } }: Reversal, data: z.infer<typeof delegationReference>): Delegation {
  const set = setOf(state, data);
  if (!set.details.current) throw new RevertConflict(set.details.changedAt);
  const delegation = delegationsByUserId(state)
    .get(data.userId)
    ?.latest((each) => each.set === set);
  return known(state, delegation, data.delegationId);
}
