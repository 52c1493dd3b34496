import type { EventData } from '../../events/event-data.ts';
import { nameAt } from '../../state/records.ts';
import type { Position } from '../../time/moment.ts';
import { InTheWay, type Reversal } from './reversal.ts';

type AboutLicense = EventData<'LicenseDeleted'>;
type AboutCustomPermission = EventData<'CustomPermissionDeleted'>;

const DEFINE_LICENSE = { user: 'DefineUserLicense', permissionSet: 'DefinePermissionSetLicense' } as const;
const DELETE_LICENSE = { user: 'DeleteUserLicense', permissionSet: 'DeletePermissionSetLicense' } as const;

export function undoLicenseCreated(reversal: Reversal, { licenseId, licenseKind }: AboutLicense): void {
  const license = reversal.living(reversal.draft.state.licenses[licenseKind], licenseId);
  reversal.expectNone(license.assignments);
  reversal.run({ type: DELETE_LICENSE[licenseKind], license: license.id });
}

export function undoLicenseUpdated(reversal: Reversal, data: EventData<'LicenseUpdated'>, position: Position): void {
  const registry = reversal.draft.state.licenses[data.licenseKind];
  const { label, seats } = reversal.earlierDetails(registry, data.licenseId, data.changes, position);
  const name = data.licenseName;
  reversal.run({ type: DEFINE_LICENSE[data.licenseKind], name, label: label === null ? name : label, seats });
}

export function undoLicenseDeleted(
  reversal: Reversal,
  { licenseId, licenseKind, licenseName: name }: AboutLicense,
): void {
  const registry = reversal.draft.state.licenses[licenseKind];
  reversal.expectNameFree(registry, name);
  const { label, seats } = reversal.original(registry, licenseId).details.lastKnown() ?? {};
  reversal.broughtBack(licenseId, reversal.run({ type: DEFINE_LICENSE[licenseKind], name, label, seats }).id);
}

export function undoSeat(reversal: Reversal, data: EventData<'LicenseAssigned'>, given: boolean): void {
  const license = reversal.living(reversal.draft.state.licenses[data.licenseKind], data.licenseId);
  const seat = license.assignments.findLast(({ user }) => user.id === data.userId);
  if (seat && (seat.endedAt === undefined) !== given) throw new InTheWay(seat.endedAt ?? seat.createdAt);
  const type = given ? 'RevokePermissionSetLicense' : 'AssignPermissionSetLicense';
  reversal.run({ type, user: data.userId, license: license.id });
}

export function undoCustomPermissionCreated(reversal: Reversal, { customPermissionId }: AboutCustomPermission): void {
  const name = nameAt(reversal.living(reversal.draft.state.customPermissions, customPermissionId));
  reversal.run({ type: 'DeleteCustomPermission', name });
}

export function undoCustomPermissionUpdated(
  reversal: Reversal,
  { customPermissionId, name, changes }: EventData<'CustomPermissionUpdated'>,
  position: Position,
): void {
  const registry = reversal.draft.state.customPermissions;
  const { label, description, licensed, requires } = reversal.earlierDetails(
    registry,
    customPermissionId,
    changes,
    position,
  );
  reversal.run({
    type: 'DefineCustomPermission',
    name,
    label: label === null ? name : label,
    description,
    licensed: licensed === null ? false : licensed,
    requires: requires === null ? [] : requires,
  });
}

export function undoCustomPermissionDeleted(
  reversal: Reversal,
  { customPermissionId, name }: AboutCustomPermission,
): void {
  const registry = reversal.draft.state.customPermissions;
  reversal.expectNameFree(registry, name);
  const { label, description, licensed, requires } =
    reversal.original(registry, customPermissionId).details.lastKnown() ?? {};
  const { id } = reversal.run({ type: 'DefineCustomPermission', name, label, description, licensed, requires });
  reversal.broughtBack(customPermissionId, id);
}
