import type { Draft } from '../../commands/draft.ts';
import { named, requireSetOf, requireUser } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import { referToSet, referToUser } from '../../events/references.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import type { delegationCommands } from './commands.ts';
import { AssignmentDelegated, DelegationRevoked } from './events.ts';
import { ledgerRightIn } from './limits.ts';
import { delegationOf, delegationsOf } from './state.ts';

export const delegationRules: RulesFor<typeof delegationCommands> = {
  DelegateAssignment: { right: 'AssignPermissionSets', decide: delegate },
  RevokeDelegation: { right: 'AssignPermissionSets', decide: revokeDelegation },
};

function delegate(draft: Draft, command: CommandOf<'DelegateAssignment'>): Effect {
  const { state } = draft;
  const user = requireUser(state, command.to);
  for (const reference of command.permissionSets) {
    const set = requireSetOf(state, reference, 'set', 'group');
    if (delegationOf(state, user, set, state.position)) continue;
    const permission = ledgerRightIn(state, set, state.position);
    if (permission) {
      const detail = `${named(set)} holds ${permission}, which is a right in the ledger itself.`;
      throw new LedgerError('NOT_DELEGABLE', detail, { permission });
    }
    const delegationId = draft.newId(KEY_PREFIX.delegation);
    draft.record(AssignmentDelegated, { delegationId, ...referToUser(user), ...referToSet(set) });
  }
  return { id: user.id };
}

function revokeDelegation(draft: Draft, command: CommandOf<'RevokeDelegation'>): Effect {
  const { state } = draft;
  const user = requireUser(state, command.from);
  const sets = command.permissionSets?.map((reference) => requireSetOf(state, reference, 'set', 'group'));
  for (const { id, set } of delegationsOf(state, user, state.position)) {
    if (sets && !sets.includes(set)) continue;
    draft.record(DelegationRevoked, { delegationId: id, ...referToUser(user), ...referToSet(set) });
  }
  return { id: user.id };
}
