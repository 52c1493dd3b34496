import type { Draft } from '../../commands/draft.ts';
import { API_NAME_RULE, invalidName, named, requireUser } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import { referToUser } from '../../events/references.ts';
import { isApiName } from '../../ids/names.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { LIMITS } from '../../limits.ts';
import { requireRecord } from '../../org/lookup.ts';
import { formatInstant } from '../../time/moment.ts';
import { instantOf } from '../../time/period-ends.ts';
import type { policyCommands } from './commands.ts';
import { PolicyDefined, PolicyDeleted, PolicyExceptionGranted, recordExceptionEnd, referToPolicy } from './events.ts';
import { policiesOf, type Policy } from './state.ts';

export const policyRules: RulesFor<typeof policyCommands> = {
  DefinePolicy: { right: 'ManageProfilesPermissionsets', decide: definePolicy },
  DeletePolicy: { right: 'ManageProfilesPermissionsets', decide: deletePolicy },
  GrantPolicyException: { right: 'ManageProfilesPermissionsets', decide: grantException },
  RevokePolicyException: { right: 'ManageProfilesPermissionsets', decide: revokeException },
};

function requirePolicy({ state }: Draft, reference: string): Policy {
  return requireRecord(policiesOf(state), 'policy', reference);
}

function definePolicy(draft: Draft, { name, mode, description, ...command }: CommandOf<'DefinePolicy'>): Effect {
  const { state } = draft;
  if (!isApiName(name)) throw invalidName(name, API_NAME_RULE);
  const allOf = command.allOf.map((list) => [...new Set(list.map((text) => state.permissions.resolve(text).text))]);
  const held = policiesOf(state).find(name);
  if (!held && policiesOf(state).at().length >= LIMITS.policies) {
    throw new LedgerError('INVALID_REQUEST', `An org can have ${LIMITS.policies} policies. Delete one first.`);
  }
  const policyId = held?.id ?? draft.newId(KEY_PREFIX.policy);
  const now = held?.details.current;
  const isSame =
    JSON.stringify([now?.mode, now?.allOf, now?.description]) === JSON.stringify([mode, allOf, description]);
  if (!isSame) draft.record(PolicyDefined, { policyId, policyName: now?.name ?? name, mode, allOf, description });
  return { id: policyId };
}

function deletePolicy(draft: Draft, command: CommandOf<'DeletePolicy'>): Effect {
  const policy = requirePolicy(draft, command.policy);
  for (const exception of policy.exceptions.current) recordExceptionEnd(draft, policy, exception);
  draft.record(PolicyDeleted, referToPolicy(policy));
  return { id: policy.id };
}

function grantException(draft: Draft, command: CommandOf<'GrantPolicyException'>): Effect {
  const policy = requirePolicy(draft, command.policy);
  const user = requireUser(draft.state, command.user);
  if (user === draft.actor) {
    throw new LedgerError('FORBIDDEN', `${named(user)} cannot grant their own exception. Someone else must.`);
  }
  const reason = command.reason?.trim() || draft.reason?.trim();
  if (!reason)
    throw new LedgerError('INVALID_REQUEST', 'An exception needs a reason, in the command or in its request.', {
      field: 'reason',
    });
  const expiresAt = instantOf('expiresAt', command.expiresAt);
  if (expiresAt <= draft.now) {
    throw new LedgerError(
      'INVALID_PERIOD',
      `The expiry ${formatInstant(expiresAt)} is not later than now, ${formatInstant(draft.now)}.`,
    );
  }

  const held = policy.exceptions.current.find((exception) => exception.user === user);
  if (held?.expiresAt === expiresAt && held.reason === reason) return { id: held.id };
  if (held) recordExceptionEnd(draft, policy, held);
  const exceptionId = draft.newId(KEY_PREFIX.policyException);
  draft.record(PolicyExceptionGranted, {
    exceptionId,
    ...referToPolicy(policy),
    ...referToUser(user),
    expiresAt: formatInstant(expiresAt),
    reason,
  });
  return { id: exceptionId };
}

function revokeException(draft: Draft, command: CommandOf<'RevokePolicyException'>): Effect {
  const policy = requirePolicy(draft, command.policy);
  const user = requireUser(draft.state, command.user);
  const held = policy.exceptions.current.find((exception) => exception.user === user);
  if (!held) throw new LedgerError('NOT_FOUND', `${named(user)} has no exception from ${named(policy)}.`);
  recordExceptionEnd(draft, policy, held);
  return { id: held.id };
}
