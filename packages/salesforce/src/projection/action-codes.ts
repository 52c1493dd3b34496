import {
  type EventType,
  type LedgerEvent,
  parsePermission,
  type PermissionKind,
  type SetKind,
} from '@permledger/domain';
import { expiryOf, type OrgReader } from '@permledger/domain/org';

// The codes are those of public samples of the Setup Audit Trail. Where no sample shows one, there is none here.

const BY_TYPE: Partial<Record<EventType, string>> = {
  UserCreated: 'createduser',
  UserActivated: 'activateduser',
  UserDeactivated: 'deactivateduser',
  UserFrozen: 'frozeuser',
  UserUnfrozen: 'unfrozeuser',
  UserProfileChanged: 'changedprofileforuser',
  PermissionSetCreated: 'PermSetCreate',
  PermissionSetDeleted: 'PermSetDelete',
  ProfileDeleted: 'deletedprofile',
  GroupCreated: 'PermissionSetGroupCreate',
  GroupDeleted: 'PermissionSetGroupDelete',
  GroupMemberAdded: 'PermissionSetGroupComponentAdd',
  GroupMemberRemoved: 'PermissionSetGroupComponentRemoved',
  AssignmentExpiryChanged: 'PermSetAssignmentExpirationChange',
  LicenseAssigned: 'PermSetLicenseAssign',
  LicenseUnassigned: 'PermSetLicenseUnassign',
};

/** The kinds of permission that have a code, the widest first, each with its name in the codes of setup entities. */
const ENTITY_TYPES: ReadonlyMap<PermissionKind, string | undefined> = new Map([
  ['system', undefined],
  ['object', undefined],
  ['field', undefined],
  ['custom', 'CustomPermission'],
  ['apexClass', 'ApexClass'],
  ['apexPage', 'ApexPage'],
  ['flow', 'FlowDefinition'],
  ['app', 'TabSet'],
  ['connectedApp', 'ConnectedApplication'],
  ['customMetadataType', 'CustomEntityDefinition'],
  ['tab', undefined],
]);

/** One event may switch several kinds of permission, and takes the code of the widest. */
function switchCode(
  state: OrgReader,
  position: number,
  data: { setId: string; setKind: SetKind; permissions: string[] },
  on: boolean,
): string | undefined {
  const kinds = new Set(data.permissions.map((text) => parsePermission(text).kind));
  const [kind, entity] = [...ENTITY_TYPES].find(([each]) => kinds.has(each)) ?? [];
  const change = on ? 'Enabled' : 'Disabled';
  if (kind === undefined) return undefined;
  if (data.setKind === 'set') {
    const system = on ? 'PermSetEnableUserPerm' : 'PermSetDisableUserPerm';
    const codes: Partial<Record<PermissionKind, string>> = {
      system,
      object: 'PermSetEntityPermChanged',
      field: 'PermSetFlsChanged',
      tab: 'PermSetTabSettingsChangedNew',
    };
    return codes[kind] ?? `SetupEntityAccessAudit_PermissionSet_${entity}_${change}`;
  }
  const ending = state.sets.profile.byId(data.setId)?.details.at(position)?.custom === false ? 'Standard' : 'Custom';
  if (entity) return `SetupEntityAccessAudit_Profile_${entity}_${change}${ending}`;
  if (kind === 'field') return `profileFlsChanged${ending}`;
  if (kind === 'tab') return `profileTabsetChanged${ending}`;
  if (ending === 'Standard') return undefined;
  return kind === 'system' ? 'profilePermChangedCustom' : 'profileOlpChangedCustom';
}

/** What Salesforce's own trail would call the event. */
export function actionCodeOf(state: OrgReader, { type, data, position }: LedgerEvent): string | undefined {
  if (type === 'PermissionSetAssigned') {
    if (data.setKind === 'group') return 'PermSetGroupAssign';
    return data.expiresAt === undefined ? 'PermSetAssign' : 'PermSetAssign_HasExpiration';
  }
  if (type === 'AssignmentRevoked') {
    if (data.setKind === 'group') return 'PermSetGroupUnassign';
    const assignment = state.assignments.get(data.assignmentId);
    return assignment && expiryOf(assignment, position) !== undefined
      ? 'PermSetUnassign_HasExpiration'
      : 'PermSetUnassign';
  }
  if (type === 'PermissionsGranted' || type === 'PermissionsRevoked')
    return switchCode(state, position, data, type === 'PermissionsGranted');
  if (type === 'UserUpdated') return 'name' in data.changes ? 'changedusername' : undefined;
  if (type === 'PermissionSetUpdated') {
    return 'name' in data.changes
      ? 'PermSetDeveloperNameChange'
      : 'label' in data.changes
        ? 'PermSetLabelChange'
        : undefined;
  }
  return BY_TYPE[type];
}
