import { SET_EVENT_NOUN, type SetDetails, type SetKind } from '../../events/event-data.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { LIMITS } from '../../limits.ts';
import { setOf } from '../../state/evolve-support.ts';
import { referToSet } from '../../state/lookup.ts';
import { nameAt, settingKey, type Membership, type PermissionSet } from '../../state/records.ts';
import { assigneesOf, membershipsOf } from '../../state/usage.ts';
import type { Recording } from '../draft.ts';
import { recordRevocation } from './assignments.ts';
import { effectiveChanges, presentDetails, slicesOf, type Changes } from './support.ts';
import { recordUserProfile } from './users.ts';

const SETTINGS_PER_EVENT = 50;

/** `ids` are the record's ids in Salesforce, where an import knows them. */
export function recordSet(
  draft: Recording,
  kind: SetKind,
  name: string,
  details: Changes<SetDetails> = {},
  ids: { id?: string | undefined; ownedSetId?: string | undefined } = {},
): PermissionSet {
  const { state } = draft;
  const data = {
    setId: ids.id ?? state.newId(KEY_PREFIX[kind]),
    setName: name,
    setKind: kind,
    details: presentDetails(details),
  };
  if (kind === 'set' || kind === 'muting') draft.record(`${SET_EVENT_NOUN[kind]}Created`, data);
  else
    draft.record(`${SET_EVENT_NOUN[kind]}Created`, {
      ...data,
      ownedSetId: ids.ownedSetId ?? state.newId(KEY_PREFIX.set),
    });
  return setOf(state, data);
}

export function recordSetChanges(
  draft: Recording,
  set: PermissionSet,
  wanted: Changes<SetDetails> & { name?: string },
): void {
  const changes = effectiveChanges(set.details.current, wanted);
  if (changes) draft.record(`${SET_EVENT_NOUN[set.kind]}Updated`, { ...referToSet(set), changes });
}

/** Each thing that goes with the set gets an event of its own, so that the history shows it and a revert restores it. */
export function recordSetDeletion(draft: Recording, set: PermissionSet): void {
  if (set.kind === 'profile') for (const user of assigneesOf(set)) recordUserProfile(draft, user, undefined);
  for (const assignment of set.assignments) if (assignment.endedAt === undefined) recordRevocation(draft, assignment);
  for (const membership of membershipsOf(set)) recordMemberRemoval(draft, membership);
  const stored = set.grants.at(Infinity).map(({ text }) => text);
  recordPermissions(draft, set, stored, false);
  const settings = Array.from(set.settings.values(), ({ element, key }) => ({ element, key, value: null }));
  recordSettings(draft, set, settings);
  draft.record(`${SET_EVENT_NOUN[set.kind]}Deleted`, referToSet(set));
}

/**
 * Stores permissions in a set (in a muting set: mutes them), or with `on` false takes them out. Returns those for
 * which that made a difference.
 */
export function recordPermissions(
  draft: Recording,
  set: PermissionSet,
  texts: Iterable<string>,
  on: boolean,
): string[] {
  const switched = new Set<string>();
  for (const text of texts) {
    const permission = draft.state.permissions.resolve(text);
    if (set.grants.has(permission, Infinity) !== on) switched.add(permission.text);
  }
  const all = [...switched];
  recordSwitches(draft, set, all, on);
  return all;
}

/** Like `recordPermissions`, for a caller that knows that each of these makes a difference. */
export function recordSwitches(draft: Recording, set: PermissionSet, texts: readonly string[], on: boolean): void {
  const [add, remove] =
    set.kind === 'muting'
      ? (['PermissionsMuted', 'PermissionsUnmuted'] as const)
      : (['PermissionsGranted', 'PermissionsRevoked'] as const);
  for (const permissions of slicesOf(texts, LIMITS.permissionsPerEvent)) {
    draft.record(on ? add : remove, { ...referToSet(set), permissions });
  }
}

export interface SettingChange {
  readonly element: string;
  readonly key: string;
  /** Null removes the setting. */
  readonly value: string | null;
}

export function recordSettings(draft: Recording, set: PermissionSet, wanted: readonly SettingChange[]): void {
  const changed = wanted.filter(
    ({ element, key, value }) => (set.settings.get(settingKey(element, key))?.value.current ?? null) !== value,
  );
  for (const settings of slicesOf(changed, SETTINGS_PER_EVENT)) {
    draft.record('SettingsChanged', { ...referToSet(set), settings });
  }
}

export function heldMembership(group: PermissionSet, member: PermissionSet): Membership | undefined {
  return membershipsOf(group).find((membership) => membership.member === member);
}

/** Returns the id of the membership, which may have been there already. */
export function recordMember(draft: Recording, group: PermissionSet, member: PermissionSet): string {
  const held = heldMembership(group, member);
  if (held) return held.id;
  const componentId = draft.state.newId(KEY_PREFIX.groupMember);
  draft.record('GroupMemberAdded', { componentId, groupId: group.id, groupName: nameAt(group), ...referToSet(member) });
  return componentId;
}

export function recordMemberRemoval(draft: Recording, { id, group, member }: Membership): void {
  draft.record('GroupMemberRemoved', {
    componentId: id,
    groupId: group.id,
    groupName: nameAt(group),
    ...referToSet(member),
  });
}
