import { obstacleTo } from '../../access/evaluator.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { referToSet, referToUser } from '../../state/lookup.ts';
import type { Draft } from '../draft.ts';
import { activationsOf, recordDeactivation } from '../record/assignments.ts';
import type { CommandOf } from '../schemas/index.ts';
import { requireAssignment } from './assignments.ts';
import { named, requireSetOf, requireUser, type Effect } from './support.ts';

export function activateSession(draft: Draft, command: CommandOf<'ActivateSessionPermissionSet'>): Effect {
  const { session, description } = command;
  const assignment = requireAssignment(draft, command);
  const { user, set } = assignment;
  if (!set.details.current?.activationRequired) {
    throw new LedgerError('NOT_SESSION_BASED', `${named(set)} counts without being activated.`);
  }
  const obstacle = obstacleTo(assignment, draft.moment);
  if (obstacle !== 'not-activated' || !user.standing.current?.active) {
    const causes = { expired: 'the assignment has expired', 'not-started': 'the assignment has not started' };
    const cause = obstacle && obstacle !== 'not-activated' ? causes[obstacle] : 'the user is inactive';
    throw new LedgerError('ASSIGNMENT_NOT_HELD', `${named(set)} cannot be activated for ${named(user)}: ${cause}.`);
  }

  const held = activationsOf(user, session).find((activation) => activation.set === set);
  if (held) return { id: held.id };
  const activationId = draft.state.newId(KEY_PREFIX.activation);
  draft.record('SessionActivated', { activationId, session, ...referToUser(user), ...referToSet(set), description });
  return { id: activationId };
}

export function deactivateSession(draft: Draft, command: CommandOf<'DeactivateSessionPermissionSet'>): Effect {
  const user = requireUser(draft.state, command.user);
  const set = requireSetOf(draft.state, command.permissionSet, 'set', 'group');
  const held = activationsOf(user, command.session).find((activation) => activation.set === set);
  if (!held) return {};
  recordDeactivation(draft, held);
  return { id: held.id };
}

export function endSession(draft: Draft, command: CommandOf<'EndSession'>): Effect {
  const user = requireUser(draft.state, command.user);
  for (const activation of activationsOf(user, command.session)) recordDeactivation(draft, activation);
  return {};
}
