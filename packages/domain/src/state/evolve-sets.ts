import type { EventData } from '../events/event-data.ts';
import { endLink, setOf, update } from './evolve-support.ts';
import { Grants } from './grants.ts';
import type { OrgState } from './org-state.ts';
import { settingKey, type Membership, type PermissionSet } from './records.ts';
import { Timeline } from './timeline.ts';

export function setCreated(state: OrgState, data: EventData<'PermissionSetCreated'> & { ownedSetId?: string }): void {
  const set: PermissionSet = {
    grants: new Grants(state.grantIndex, state.allSets.length),
    composition: data.setKind === 'group' ? new Timeline() : undefined,
    details: new Timeline(),
    id: data.setId,
    kind: data.setKind,
    index: state.allSets.length,
    createdAt: state.position,
    ownedSetId: data.ownedSetId ?? data.setId,
    memberships: [],
    assignments: [],
    everUsers: new Map(),
    settings: new Map(),
  };
  state.journal.append(state.allSets, set);
  state.sets[set.kind].add(set, { ...data.details, name: data.setName }, data.ownedSetId);
  noteTraits(state, set);
}

export function setUpdated(state: OrgState, data: EventData<'PermissionSetUpdated'>): void {
  update(state, state.sets[data.setKind], data.setId, data.changes);
  noteTraits(state, setOf(state, data));
}

function noteTraits(state: OrgState, { details, index }: PermissionSet): void {
  if (details.current?.contentsUnknown) state.hasHadUnknownSets = true;
  if (details.current?.activationRequired) state.everSessionBased.add(index);
}

/** What the set holds goes with it, so that a deleted set can never grant, whatever still points at it. */
export function setDeleted(state: OrgState, data: EventData<'PermissionSetDeleted'>): void {
  const { journal, position } = state;
  const set = setOf(state, data);
  set.grants.set(journal, position, set.grants.at(position), false);
  for (const { value } of set.settings.values())
    if (value.current !== undefined) value.set(journal, position, undefined);
  for (const { id, endedAt } of set.memberships) if (endedAt === undefined) memberRemoved(state, id);
  state.sets[set.kind].revise(set, position, undefined);
}

export function permissionsSwitched(state: OrgState, data: EventData<'PermissionsGranted'>, on: boolean): void {
  const { journal, position } = state;
  const permissions = data.permissions.map((text) => state.permissions.mention(text, position));
  setOf(state, data).grants.set(journal, position, permissions, on);
}

export function settingsChanged(state: OrgState, data: EventData<'SettingsChanged'>): void {
  const { settings } = setOf(state, data);
  for (const { element, key, value } of data.settings) {
    const name = settingKey(element, key);
    let setting = settings.get(name);
    if (!setting) state.journal.put(settings, name, (setting = { element, key, value: new Timeline() }));
    setting.value.set(state.journal, state.position, value ?? undefined);
  }
}

export function memberAdded(state: OrgState, data: EventData<'GroupMemberAdded'>): void {
  const group = setOf(state, { setId: data.groupId, setKind: 'group' });
  const member = setOf(state, data);
  const membership: Membership = { id: data.componentId, createdAt: state.position, endedAt: undefined, group, member };
  state.journal.put(state.memberships, membership.id, membership);
  state.journal.append(group.memberships, membership);
  state.journal.append(member.memberships, membership);
  recompose(state, group, member, (sets) => sets.concat(member));
}

export function memberRemoved(state: OrgState, componentId: string): void {
  const { group, member } = endLink(state, state.memberships, componentId);
  recompose(state, group, member, (sets) => sets.filter((set) => set !== member));
}

function recompose(
  state: OrgState,
  group: PermissionSet,
  member: PermissionSet,
  change: (sets: readonly PermissionSet[]) => PermissionSet[],
): void {
  const { members = [], muting = [] } = group.composition?.current ?? {};
  const next = member.kind === 'muting' ? { members, muting: change(muting) } : { members: change(members), muting };
  group.composition?.set(state.journal, state.position, next);
}
