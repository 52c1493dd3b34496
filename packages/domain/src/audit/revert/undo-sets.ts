import {
  heldMembership,
  recordPermissions,
  recordSet,
  recordSetChanges,
  recordSettings,
} from '../../commands/record/sets.ts';
import type { Command } from '../../commands/schemas/index.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import type { EventData } from '../../events/event-data.ts';
import { requireRight } from '../../rights/rights.ts';
import { settingKey, type PermissionSet } from '../../state/records.ts';
import { assigneesOf } from '../../state/usage.ts';
import type { Position } from '../../time/moment.ts';
import { InTheWay, type Reversal } from './reversal.ts';

type AboutSet = EventData<'PermissionSetDeleted'>;

/** An import may hold what these rules forbid, and going back to what it held invents nothing. */
const RULES_THAT_IMPORTS_SKIP = ['MISSING_PREREQUISITE', 'HAS_DEPENDANTS', 'NOT_PERMISSIONABLE'];

export function livingSet(reversal: Reversal, { setId, setKind }: Omit<AboutSet, 'setName'>): PermissionSet {
  return reversal.living(reversal.draft.state.sets[setKind], setId);
}

export function undoSetCreated(reversal: Reversal, data: AboutSet): void {
  const set = livingSet(reversal, data);
  const { id, grants } = set;
  reversal.expectNone([...set.assignments, ...set.memberships]);
  const [granted] = grants.at(Infinity);
  if (granted) throw new InTheWay(grants.lastSwitch(granted, Infinity) ?? grants.changedAt);
  for (const { value } of set.settings.values()) reversal.expect(value, (text) => text, null);
  for (const { standing } of assigneesOf(set)) reversal.expect(standing, (now) => now?.profile === set, false);
  const deletions: Record<typeof set.kind, Command> = {
    set: { type: 'DeletePermissionSet', permissionSet: id },
    group: { type: 'DeletePermissionSetGroup', group: id },
    profile: { type: 'DeleteProfile', profile: id },
    muting: { type: 'DeleteMutingPermissionSet', mutingSet: id },
  };
  reversal.run(deletions[set.kind]);
}

// No command takes all that an import can record about a set, so the next three record it as it was.

export function undoSetDeleted(reversal: Reversal, data: AboutSet): void {
  const { draft } = reversal;
  requireRight(draft, 'ManageProfilesPermissionsets');
  const registry = draft.state.sets[data.setKind];
  reversal.expectNameFree(registry, data.setName);
  const { name: _name, ...details } = reversal.original(registry, data.setId).details.lastKnown() ?? {};
  reversal.broughtBack(
    data.setId,
    recordSet(draft, data.setKind, data.setName, withLivingLicense(reversal, details)).id,
  );
}

export function undoSetUpdated(reversal: Reversal, data: EventData<'PermissionSetUpdated'>, position: Position): void {
  const { draft } = reversal;
  requireRight(draft, 'ManageProfilesPermissionsets');
  const registry = draft.state.sets[data.setKind];
  const earlier = reversal.earlierDetails(registry, data.setId, data.changes, position);
  const set = livingSet(reversal, data);
  if (earlier.name !== undefined && registry.find(earlier.name) !== set)
    reversal.expectNameFree(registry, earlier.name);
  recordSetChanges(draft, set, withLivingLicense(reversal, earlier));
}

export function undoSettings(reversal: Reversal, data: EventData<'SettingsChanged'>, position: Position): void {
  const { draft } = reversal;
  requireRight(draft, 'ManageProfilesPermissionsets');
  const set = livingSet(reversal, data);
  const original = reversal.original(draft.state.sets[data.setKind], data.setId);
  const earlier = data.settings.map(({ element, key, value }) => {
    const setting = set.settings.get(settingKey(element, key));
    if (setting) reversal.expect(setting.value, (text) => text, value);
    return { element, key, value: original.settings.get(settingKey(element, key))?.value.at(position - 1) ?? null };
  });
  recordSettings(draft, set, earlier);
}

function withLivingLicense<Details extends { licenseId?: string | null | undefined }>(
  reversal: Reversal,
  details: Details,
): Details {
  const { state } = reversal.draft;
  const license = state.licenseById(details.licenseId ?? undefined);
  return license ? { ...details, licenseId: reversal.living(state.licenses[license.kind], license.id).id } : details;
}

/** `on` is what the event did: stored the permissions, or removed them. */
export function undoPermissions(reversal: Reversal, data: EventData<'PermissionsGranted'>, on: boolean): void {
  const { draft, end, head } = reversal;
  const set = livingSet(reversal, data);
  const { permissions } = data;
  for (const permission of permissions.map((text) => draft.state.permissions.resolve(text))) {
    if (set.grants.has(permission, Infinity) !== on)
      throw new InTheWay(set.grants.lastSwitch(permission, head) ?? set.createdAt);
  }
  try {
    reversal.run(switchCommand(set, permissions, !on));
  } catch (error) {
    if (!(error instanceof LedgerError) || !RULES_THAT_IMPORTS_SKIP.includes(error.code)) throw error;
    const related = [error.fields.missing, error.fields.dependants].flat().filter((text) => typeof text === 'string');
    const changedAt = related.map((text) => set.grants.lastSwitch(draft.state.permissions.resolve(text), head) ?? 0);
    const later = changedAt.find((position) => position > end);
    if (later !== undefined) throw new InTheWay(later);
    recordPermissions(draft, set, permissions, !on);
  }
}

function switchCommand({ id, kind }: PermissionSet, permissions: string[], on: boolean): Command {
  if (kind === 'muting') return { type: on ? 'MutePermissions' : 'UnmutePermissions', group: id, permissions };
  if (kind === 'profile')
    return { type: on ? 'GrantProfilePermissions' : 'RevokeProfilePermissions', profile: id, permissions };
  return { type: on ? 'GrantPermissions' : 'RevokePermissions', permissionSet: id, permissions };
}

export function undoMembership(reversal: Reversal, data: EventData<'GroupMemberAdded'>, added: boolean): void {
  const group = livingSet(reversal, { setId: data.groupId, setKind: 'group' });
  const member = livingSet(reversal, data);
  if ((heldMembership(group, member) !== undefined) !== added) {
    const last = group.memberships.findLast((membership) => membership.member === member);
    throw new InTheWay(last?.endedAt ?? last?.createdAt ?? group.createdAt);
  }
  reversal.run({ type: added ? 'RemoveGroupMember' : 'AddGroupMember', group: group.id, permissionSet: member.id });
}
