import { mutedAlongWith } from '../../access/muting.ts';
import type { Draft } from '../../commands/draft.ts';
import { named, requireSetOf } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import { LIMITS } from '../../limits.ts';
import { nameAt } from '../../org/collections.ts';
import type { PermissionSet } from '../../org/records.ts';
import { Consequences, dependantsOf, needsOf, permissionsNamed } from '../permission-sets/dependencies.ts';
import { recordSet } from '../permission-sets/events.ts';
import { recordPermissions } from '../permission-sets/grant-events.ts';
import { requirePermissionable } from '../permission-sets/grant-rules.ts';
import { createSet, deleteSet, updateSet } from '../permission-sets/rules.ts';
import type { mutingCommands } from './commands.ts';
import { recordMember } from './events.ts';

export const mutingRules: RulesFor<typeof mutingCommands> = {
  MutePermissions: { right: 'ManageProfilesPermissionsets', decide: mute },
  UnmutePermissions: { right: 'ManageProfilesPermissionsets', decide: unmute },
  CreateMutingPermissionSet: { right: 'ManageProfilesPermissionsets', decide: createMutingSet },
  UpdateMutingPermissionSet: {
    right: 'ManageProfilesPermissionsets',
    decide: (draft, command) => updateSet(draft, 'muting', command.mutingSet, command),
  },
  DeleteMutingPermissionSet: {
    right: 'ManageProfilesPermissionsets',
    decide: (draft, command) => deleteSet(draft, 'muting', command.mutingSet),
  },
};

/** An import may have given a group several. */
function mutingSetsOf(target: PermissionSet): readonly PermissionSet[] {
  return target.kind === 'muting' ? [target] : (target.composition?.current?.muting ?? []);
}

function addMutingSet(draft: Draft, group: PermissionSet): PermissionSet {
  const stem = nameAt(group)
    .slice(0, LIMITS.apiNameLength - 12)
    .replace(/_+$/, '');
  let name = `${stem}_Muted`;
  for (let count = 2; draft.state.sets.muting.find(name); count++) name = `${stem}_Muted${count}`;
  const muting = recordSet(draft, 'muting', name, { label: name });
  recordMember(draft, group, muting);
  return muting;
}

function mute(draft: Draft, command: CommandOf<'MutePermissions'>): Effect {
  const { state } = draft;
  const target = requireSetOf(state, command.group, 'group', 'muting');
  const muted = permissionsNamed(state, command.permissions);
  for (const permission of muted) requirePermissionable(permission);
  // The rest of a row is stored, so that unmuting Read does not bring Delete back with it. The cascade to user
  // permissions is the evaluator's: it lasts as long as its cause.
  for (const permission of muted) {
    for (const dependant of dependantsOf(state, permission)) if (dependant.kind !== 'system') muted.add(dependant);
  }
  const muting = mutingSetsOf(target)[0] ?? addMutingSet(draft, target);
  return { id: muting.id, permissions: recordPermissions(draft, muting, muted.texts, true) };
}

function unmute(draft: Draft, command: CommandOf<'UnmutePermissions'>): Effect {
  const { state } = draft;
  const target = requireSetOf(state, command.group, 'group', 'muting');
  const mutingSets = mutingSetsOf(target);
  const unmuted = permissionsNamed(state, command.permissions);
  const missing = new Consequences(unmuted, (permission) =>
    (permission.kind === 'custom' ? needsOf(state, permission) : mutedAlongWith(state, permission)).filter((need) =>
      mutingSets.some(({ grants }) => grants.has(need, Infinity)),
    ),
  );
  if (!command.withPrerequisites && missing.texts.length > 0) {
    const detail = `In ${named(target)}, ${missing.describe('cannot be unmuted without')}.`;
    throw new LedgerError('MISSING_PREREQUISITE', detail, { permissions: missing.causes, missing: missing.texts });
  }
  const permissions = mutingSets.flatMap((muting) => recordPermissions(draft, muting, unmuted.texts, false));
  return { id: (mutingSets[0] ?? target).id, permissions: [...new Set(permissions)] };
}

function createMutingSet(draft: Draft, command: CommandOf<'CreateMutingPermissionSet'>): Effect {
  const { name, label = name, language } = command;
  return { id: createSet(draft, 'muting', name, { label, language }).id };
}
