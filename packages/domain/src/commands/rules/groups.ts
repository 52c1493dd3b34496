import { LedgerError } from '../../errors/ledger-error.ts';
import { LIMITS } from '../../limits.ts';
import type { PermissionSet } from '../../state/records.ts';
import { assigneesOf, membershipsOf } from '../../state/usage.ts';
import type { Draft } from '../draft.ts';
import { heldMembership, recordMember, recordMemberRemoval } from '../record/sets.ts';
import type { CommandOf } from '../schemas/index.ts';
import { licenseOf, licenseUserFor } from './licenses.ts';
import { createSet } from './sets.ts';
import { named, requireSetOf, type Effect } from './support.ts';

export function createGroup(draft: Draft, command: CommandOf<'CreatePermissionSetGroup'>): Effect {
  const { name, label = name, description, activationRequired, language, permissionSets = [] } = command;
  const group = createSet(draft, 'group', name, { label, description, activationRequired, language });
  for (const reference of permissionSets) admit(draft, group, reference);
  return { id: group.id };
}

export function addMember(draft: Draft, command: CommandOf<'AddGroupMember'>): Effect {
  return { id: admit(draft, requireSetOf(draft.state, command.group, 'group'), command.permissionSet) };
}

export function removeMember(draft: Draft, command: CommandOf<'RemoveGroupMember'>): Effect {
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
    const obstacle = whyNotAdmitted(group, member);
    if (obstacle) throw new LedgerError('INVALID_MEMBER', `${named(member)} cannot join ${named(group)}: ${obstacle}.`);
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
