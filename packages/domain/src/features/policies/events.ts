import { z } from 'zod';
import type { Recording } from '../../commands/draft.ts';
import { defineEvent } from '../../events/definition.ts';
import { known, referToUser, userOf } from '../../events/references.ts';
import { listed } from '../../events/words.ts';
import { nameAt } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import { RevertConflict } from '../../revert/reversal.ts';
import { formatInstant } from '../../time/moment.ts';
import { policyDetails } from './details.ts';
import { policiesOf, type Policy, type PolicyException } from './state.ts';

const policyReference = { policyId: z.string(), policyName: z.string() };
const exceptionReference = z.object({
  exceptionId: z.string(),
  ...policyReference,
  userId: z.string(),
  username: z.string(),
});

export const PolicyDefined = defineEvent('PolicyDefined', {
  data: z.object({ ...policyReference, ...policyDetails.shape }),
  personal: [],
  about: [],
  apply(org, { policyId: id, policyName: name, ...details }): void {
    const policies = policiesOf(org);
    const held = policies.byId(id);
    if (held) return org.revise(policies, held, { name, ...details });
    const policy: Policy = { id, createdAt: org.position, details: org.newHistory(), exceptions: org.newLinks() };
    org.addRecord(policies, policy, { name, ...details });
  },
  sentence: ({ policyName, mode, allOf }) =>
    `Defined policy ${policyName}, to ${mode} holding ${allOf.map((list) => (list.length > 1 ? `one of ${listed(list)}` : list[0])).join(', with ')}`,
  revert(reversal, { policyId, mode, allOf, description }, position): void {
    const policies = policiesOf(reversal.draft.state);
    const policy = reversal.living(policies, policyId);
    reversal.expect(policy.details, (now) => [now?.mode, now?.allOf, now?.description], [mode, allOf, description]);
    const earlier = reversal.original(policies, policyId).details.at(position - 1);
    if (!earlier) reversal.expectNone(policy.exceptions);
    reversal.run(earlier ? { type: 'DefinePolicy', ...earlier } : { type: 'DeletePolicy', policy: policy.id });
  },
});

export const PolicyDeleted = defineEvent('PolicyDeleted', {
  data: z.object(policyReference),
  personal: [],
  about: [],
  apply: (org, data) => org.revise(policiesOf(org), policyOf(org, data), undefined),
  sentence: ({ policyName }) => `Deleted policy ${policyName}`,
  revert(reversal, data): void {
    const { state } = reversal.draft;
    reversal.expectNameFree(policiesOf(state), data.policyName);
    const details = known(state, policyOf(state, data).details.lastKnown(), data.policyId);
    reversal.broughtBack(data.policyId, reversal.run({ type: 'DefinePolicy', ...details }).id);
  },
});

export const PolicyExceptionGranted = defineEvent('PolicyExceptionGranted', {
  data: exceptionReference.extend({ expiresAt: z.iso.datetime(), reason: z.string() }),
  personal: ['username', 'reason'],
  about: ['userId'],
  apply(org, data): void {
    const { exceptionId: id, reason } = data;
    const expiresAt = Date.parse(data.expiresAt);
    org.addLink(policyOf(org, data).exceptions, {
      id,
      createdAt: org.position,
      endedAt: undefined,
      user: userOf(org, data),
      expiresAt,
      reason,
    });
  },
  sentence: (data) => `Excused ${data.username} from policy ${data.policyName} until ${data.expiresAt}`,
  revert(reversal, data): void {
    const { endedAt } = exceptionOf(reversal.draft.state, data);
    if (endedAt !== undefined) throw new RevertConflict(endedAt);
    reversal.run({ type: 'RevokePolicyException', policy: data.policyId, user: data.userId });
  },
});

export const PolicyExceptionRevoked = defineEvent('PolicyExceptionRevoked', {
  data: exceptionReference,
  personal: ['username'],
  about: ['userId'],
  apply: (org, data) => org.endLink(exceptionOf(org, data)),
  sentence: (data) => `Ended the exception of ${data.username} from policy ${data.policyName}`,
  revert(reversal, data): void {
    const { state, now } = reversal.draft;
    const { expiresAt, reason, user } = exceptionOf(state, data);
    const policy = reversal.living(policiesOf(state), data.policyId);
    const later = policy.exceptions.current.find((exception) => exception.user === user);
    if (later) throw new RevertConflict(later.createdAt);
    if (expiresAt <= now) return;
    reversal.run({
      type: 'GrantPolicyException',
      policy: policy.id,
      user: user.id,
      expiresAt: formatInstant(expiresAt),
      reason,
    });
  },
});

function policyOf(state: OrgReader, { policyId }: { policyId: string }): Policy {
  return known(state, policiesOf(state).byId(policyId), policyId);
}

function exceptionOf(state: OrgReader, data: { policyId: string; exceptionId: string }): PolicyException {
  return known(
    state,
    policyOf(state, data).exceptions.latest(({ id }) => id === data.exceptionId),
    data.exceptionId,
  );
}

export function referToPolicy(policy: Policy): { policyId: string; policyName: string } {
  return { policyId: policy.id, policyName: nameAt(policy) };
}

export function recordExceptionEnd(draft: Recording, policy: Policy, { id, user }: PolicyException): void {
  draft.record(PolicyExceptionRevoked, { exceptionId: id, ...referToPolicy(policy), ...referToUser(user) });
}
