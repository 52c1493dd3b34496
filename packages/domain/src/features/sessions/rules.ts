import { inactiveReason } from '../../access/evaluator.ts';
import type { Draft } from '../../commands/draft.ts';
import { named, requireSetOf, requireUser } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import { referToSet, referToUser } from '../../events/references.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { hasAccess } from '../../org/records.ts';
import { requireAssignment } from '../assignments/rules.ts';
import type { sessionCommands } from './commands.ts';
import { activationsOf, recordDeactivation, SessionActivated } from './events.ts';

export const sessionRules: RulesFor<typeof sessionCommands> = {
  ActivateSessionPermissionSet: { right: 'ManageSessionPermissionSets', decide: activateSession },
  DeactivateSessionPermissionSet: { right: 'ManageSessionPermissionSets', decide: deactivateSession },
  EndSession: { right: 'ManageSessionPermissionSets', decide: endSession },
};

function activateSession(draft: Draft, command: CommandOf<'ActivateSessionPermissionSet'>): Effect {
  const { session, description } = command;
  const assignment = requireAssignment(draft, command);
  const { user, set } = assignment;
  if (!set.details.current?.activationRequired) {
    throw new LedgerError('NOT_SESSION_BASED', `${named(set)} counts without being activated.`);
  }
  const reason = inactiveReason(assignment, draft.moment);
  if (reason !== 'not-activated' || !hasAccess(user.status.current)) {
    const causes = { expired: 'the assignment has expired', 'not-started': 'the assignment has not started' };
    const cause =
      reason && reason !== 'not-activated'
        ? causes[reason]
        : `the user is ${user.status.current?.active ? 'frozen' : 'inactive'}`;
    throw new LedgerError('ASSIGNMENT_NOT_HELD', `${named(set)} cannot be activated for ${named(user)}: ${cause}.`);
  }

  const held = activationsOf(user, session).find((activation) => activation.set === set);
  if (held) return { id: held.id };
  const activationId = draft.newId(KEY_PREFIX.activation);
  draft.record(SessionActivated, { activationId, session, ...referToUser(user), ...referToSet(set), description });
  return { id: activationId };
}

function deactivateSession(draft: Draft, command: CommandOf<'DeactivateSessionPermissionSet'>): Effect {
  const user = requireUser(draft.state, command.user);
  const set = requireSetOf(draft.state, command.permissionSet, 'set', 'group');
  const held = activationsOf(user, command.session).find((activation) => activation.set === set);
  if (!held) return {};
  recordDeactivation(draft, held);
  return { id: held.id };
}

function endSession(draft: Draft, command: CommandOf<'EndSession'>): Effect {
  const user = requireUser(draft.state, command.user);
  for (const activation of activationsOf(user, command.session)) recordDeactivation(draft, activation);
  return {};
}
