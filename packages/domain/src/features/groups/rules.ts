import type { Draft } from '../../commands/draft.ts';
import { named, requireSetOf } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import { LIMITS } from '../../limits.ts';
import type { PermissionSet } from '../../org/records.ts';
import { assigneesOf, membershipsOf } from '../../org/usage.ts';
import { licenseOf, licenseUserFor } from '../licenses/rules.ts';
import { createSet, deleteSet, updateSet } from '../permission-sets/rules.ts';
import type { groupCommands } from './commands.ts';
import { heldMembership, recordMember, recordMemberRemoval } from './events.ts';

export const groupRules: RulesFor<typeof groupCommands> = {
  CreatePermissionSetGroup: { right: 'ManageProfilesPermissionsets', decide: createGroup },
  UpdatePermissionSetGroup: {
    right: 'ManageProfilesPermissionsets',
    decide: (draft, command) => updateSet(draft, 'group', command.group, command),
  },
  DeletePermissionSetGroup: {
    right: 'ManageProfilesPermissionsets',
    decide: (draft, command) => deleteSet(draft, 'group', command.group),
  },
  AddGroupMember: { right: 'ManageProfilesPermissionsets', decide: addMember },
  RemoveGroupMember: { right: 'ManageProfilesPermissionsets', decide: removeMember },
};

function createGroup(draft: Draft, command: CommandOf<'CreatePermissionSetGroup'>): Effect {
  const { name, label = name, description, activationRequired, language, permissionSets = [] } = command;
  const group = createSet(draft, 'group', name, { label, description, activationRequired, language });
  for (const reference of permissionSets) admit(draft, group, reference);
  return { id: group.id };
}

function addMember(draft: Draft, command: CommandOf<'AddGroupMember'>): Effect {
  return { id: admit(draft, requireSetOf(draft.state, command.group, 'group'), command.permissionSet) };
}

function removeMember(draft: Draft, command: CommandOf<'RemoveGroupMember'>): Effect {
  const group = requireSetOf(draft.state, command.group, 'group');
  const member = requireSetOf(draft.state, command.permissionSet, 'set', 'muting');
  const membership = heldMembership(group, member);
  if (!membership) throw new LedgerError('NOT_FOUND', `${named(member)} is not a member of ${named(group)}.`);
  recordMemberRemoval(draft, membership);
  return { id: membership.id };
}

function admit(draft: Draft, group: PermissionSet, reference: string): string {
  const member = requireSetOf(draft.state, reference, 'set', 'muting');
  if (!heldMembership(group, member)) {
    const cause = whyNotAdmitted(group, member);
    if (cause) throw new LedgerError('INVALID_MEMBER', `${named(member)} cannot join ${named(group)}: ${cause}.`);
    // Everyone who has the group is about to hold this set.
    if (licenseOf(draft.state, member)) for (const user of assigneesOf(group)) licenseUserFor(draft, user, member);
  }
  return recordMember(draft, group, member);
}

function whyNotAdmitted(group: PermissionSet, member: PermissionSet): string | undefined {
  const { members = [], muting = [] } = group.composition?.current ?? {};
  if (member.kind === 'set') {
    return members.length < LIMITS.setsPerGroup ? undefined : `the group has ${members.length} permission sets already`;
  }
  if (muting[0]) return `the group has the muting set ${named(muting[0])} already`;
  const [elsewhere] = membershipsOf(member);
  return elsewhere && `it mutes in ${named(elsewhere.group)} already`;
}
