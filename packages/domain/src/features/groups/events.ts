import { z } from 'zod';
import type { Recording } from '../../commands/draft.ts';
import { defineEvent } from '../../events/definition.ts';
import { known, referToSet, setOf, setReference } from '../../events/references.ts';
import { setInWords } from '../../events/words.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { nameAt } from '../../org/collections.ts';
import type { Membership, PermissionSet } from '../../org/records.ts';
import { membershipsOf } from '../../org/usage.ts';
import type { OrgWriter } from '../../org/writer.ts';
import { type Reversal, RevertConflict } from '../../revert/reversal.ts';

/** The member is a permission set or the group's muting set. */
const membershipReference = z.object({
  componentId: z.string(),
  groupId: z.string(),
  groupName: z.string(),
  ...setReference,
});

export const GroupMemberAdded = defineEvent('GroupMemberAdded', {
  data: membershipReference,
  personal: [],
  about: ['groupId', 'setId'],
  apply(org, data): void {
    const group = setOf(org, { setId: data.groupId, setKind: 'group' });
    const member = setOf(org, data);
    const membership: Membership = { id: data.componentId, createdAt: org.position, endedAt: undefined, group, member };
    org.put(org.memberships, membership.id, membership);
    org.addLink(group.memberships, membership);
    org.addLink(member.memberships, membership);
    recompose(org, membership, (sets) => sets.concat(member));
  },
  sentence: (data) => `Added ${setInWords(data)} to group ${data.groupName}`,
  revert: (reversal, data) => revertMembership(reversal, data, true),
});

export const GroupMemberRemoved = defineEvent('GroupMemberRemoved', {
  data: membershipReference,
  personal: [],
  about: ['groupId', 'setId'],
  apply: (org, { componentId }) => endMembership(org, known(org, org.memberships.get(componentId), componentId)),
  sentence: (data) => `Removed ${setInWords(data)} from group ${data.groupName}`,
  revert: (reversal, data) => revertMembership(reversal, data, false),
});

export function endMembership(org: OrgWriter, membership: Membership): void {
  org.endLink(membership);
  recompose(org, membership, (sets) => sets.filter((set) => set !== membership.member));
}

function recompose(
  org: OrgWriter,
  { group, member }: Membership,
  change: (sets: readonly PermissionSet[]) => PermissionSet[],
): void {
  if (!group.composition) return;
  const { members = [], muting = [] } = group.composition.current ?? {};
  org.set(
    group.composition,
    member.kind === 'muting' ? { members, muting: change(muting) } : { members: change(members), muting },
  );
}

function revertMembership(reversal: Reversal, data: z.infer<typeof membershipReference>, added: boolean): void {
  const group = reversal.livingSet({ setId: data.groupId, setKind: 'group' });
  const member = reversal.livingSet(data);
  if ((heldMembership(group, member) !== undefined) !== added) {
    const last = group.memberships.latest((membership) => membership.member === member);
    throw new RevertConflict(last?.endedAt ?? last?.createdAt ?? group.createdAt);
  }
  reversal.run({ type: added ? 'RemoveGroupMember' : 'AddGroupMember', group: group.id, permissionSet: member.id });
}

export function heldMembership(group: PermissionSet, member: PermissionSet): Membership | undefined {
  return membershipsOf(group).find((membership) => membership.member === member);
}

/** Returns the id of the membership, which may have been there already. */
export function recordMember(draft: Recording, group: PermissionSet, member: PermissionSet): string {
  const held = heldMembership(group, member);
  if (held) return held.id;
  const componentId = draft.newId(KEY_PREFIX.groupMember);
  draft.record(GroupMemberAdded, { componentId, groupId: group.id, groupName: nameAt(group), ...referToSet(member) });
  return componentId;
}

export function recordMemberRemoval(draft: Recording, { id, group, member }: Membership): void {
  draft.record(GroupMemberRemoved, {
    componentId: id,
    groupId: group.id,
    groupName: nameAt(group),
    ...referToSet(member),
  });
}
