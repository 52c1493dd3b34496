import { type Permission, type Position, splitNamespace } from '@permledger/domain';
import { leaderOf, providesItself } from '@permledger/domain/access';
import { holdsAt, type Membership, type OrgReader, type PermissionSet } from '@permledger/domain/org';
import type { Change, Values } from '../records/batch.ts';
import { permissionMarker } from '../records/layout.ts';
import { ownDefault, statedDates } from './stated.ts';

/** What a set's records show: what it gives, or for a muting set what it mutes. */
export function shows(state: OrgReader, set: PermissionSet, permission: Permission, position: Position): boolean {
  if (set.kind === 'muting') return set.grants.has(permission, position);
  // A field with no security of its own has no rows, but for those that a file spelled out.
  const isImpliedOnly = (): boolean =>
    !(set.composition?.at(position)?.members ?? [set]).some(({ grants }) => grants.has(permission, position));
  if (leaderOf(state, permission, position) && isImpliedOnly()) return false;
  return providesItself(state, set, permission, position);
}

function userPermissionsOf(state: OrgReader, set: PermissionSet, position: Position): string {
  return state.permissions
    .subjects('system')
    .filter(({ permissions: [permission] }) => permission && shows(state, set, permission, position))
    .map((subject) => permissionMarker(subject.name))
    .join('');
}

const OBJECTS_OF_KIND = {
  set: ['PermissionSet'],
  group: ['PermissionSet', 'PermissionSetGroup'],
  profile: ['PermissionSet', 'Profile'],
  muting: ['MutingPermissionSet'],
} as const;

function valuesOf(state: OrgReader, set: PermissionSet, position: Position): Values[] {
  const details = set.details.at(position);
  if (!details) return [];
  const { name, namespace = details.namespace } = splitNamespace(details.name);
  const common = {
    Description: details.description,
    HasActivationRequired: details.activationRequired,
    NamespacePrefix: namespace,
    ...statedDates(details),
    _permissions: userPermissionsOf(state, set, position),
  };
  // A profile's name is its label, and only a standard profile's file is called otherwise.
  const label = details.label ?? (set.kind === 'profile' ? details.name : ownDefault(details, details.name));
  const isCustom = details.custom ?? ownDefault(details, true);
  const asSet = {
    ...common,
    Id: set.ownedSetId,
    Name: name,
    Label: label,
    LicenseId: details.licenseId,
    IsCustom: isCustom,
  };
  const asDefinition = {
    ...common,
    Id: set.id,
    DeveloperName: name,
    MasterLabel: label,
    Language: details.language ?? ownDefault(details, 'en_US'),
  };
  switch (set.kind) {
    case 'set':
      return [
        {
          ...asSet,
          Type: details.activationRequired
            ? 'Session'
            : (details.type ?? ownDefault(details, isCustom ? 'Regular' : 'Standard')),
        },
      ];
    case 'group':
      return [
        { ...asSet, Type: 'Group', PermissionSetGroupId: set.id },
        { ...asDefinition, Status: 'Updated' },
      ];
    case 'muting':
      return [asDefinition];
    case 'profile':
      return [
        {
          ...asSet,
          Name: `X${set.id}`,
          NamespacePrefix: undefined,
          Type: 'Profile',
          IsOwnedByProfile: true,
          ProfileId: set.id,
        },
        {
          ...common,
          Id: set.id,
          Name: label,
          UserLicenseId: details.licenseId,
          UserType: details.userType ?? ownDefault(details, 'Standard'),
        },
      ];
  }
}

/** A group or a profile is two records: itself and its PermissionSet. */
export function setChanges(state: OrgReader, set: PermissionSet, position: Position): Change[] {
  const values = valuesOf(state, set, position);
  return OBJECTS_OF_KIND[set.kind].map((object, i) => [object, set.index, values[i] ?? null]);
}

export function componentChange(membership: Membership, position: Position): Change {
  const values = {
    Id: membership.id,
    PermissionSetGroupId: membership.group.id,
    PermissionSetId: membership.member.id,
  };
  return ['PermissionSetGroupComponent', membership.createdAt, holdsAt(membership, position) ? values : null];
}
