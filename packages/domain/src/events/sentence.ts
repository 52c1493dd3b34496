import { LICENSE_NOUN, SET_NOUN } from '../state/lookup.ts';
import type { DomainEvent, LicenseKind, SetKind } from './event-data.ts';

/** "a, b and c", or with many, "a, b, c and 12 more". */
export function listed(items: readonly string[], most = 4): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : (shown[0] ?? 'nothing');
}

const set = (data: { setKind: SetKind; setName: string }): string => `${SET_NOUN[data.setKind]} ${data.setName}`;
const license = (data: { licenseKind: LicenseKind; licenseName: string }): string =>
  `${LICENSE_NOUN[data.licenseKind]} ${data.licenseName}`;

function changed(subject: string, changes: object): string {
  const fields = Object.entries(changes).map(([field, value]) =>
    value === null ? `${field} cleared` : `${field} is now ${JSON.stringify(value)}`,
  );
  return `Changed ${subject}: ${listed(fields)}`;
}

/** What happened, in one line. Who did it, when and why are in the envelope. */
export function sentenceOf({ type, data }: DomainEvent): string {
  switch (type) {
    case 'OrgCreated':
      return `Created the org ${data.name}`;
    case 'UserCreated':
      return `Created ${data.active ? '' : 'inactive '}user ${data.username}${data.profileName ? ` with profile ${data.profileName}` : ''}`;
    case 'UserUpdated':
      return changed(`user ${data.username}`, data.changes);
    case 'UserActivated':
      return `Activated user ${data.username}`;
    case 'UserDeactivated':
      return `Deactivated user ${data.username}`;
    case 'UserProfileChanged':
      return `Changed the profile of ${data.username} from ${data.previousProfileName ?? 'none'} to ${data.profileName ?? 'none'}`;
    case 'PermissionSetCreated':
    case 'ProfileCreated':
    case 'GroupCreated':
    case 'MutingSetCreated':
      return `Created ${set(data)}${data.details.contentsUnknown ? ' (contents unknown)' : ''}`;
    case 'PermissionSetUpdated':
    case 'ProfileUpdated':
    case 'GroupUpdated':
    case 'MutingSetUpdated':
      return changed(set(data), data.changes);
    case 'PermissionSetDeleted':
    case 'ProfileDeleted':
    case 'GroupDeleted':
    case 'MutingSetDeleted':
      return `Deleted ${set(data)}`;
    case 'GroupMemberAdded':
      return `Added ${set(data)} to group ${data.groupName}`;
    case 'GroupMemberRemoved':
      return `Removed ${set(data)} from group ${data.groupName}`;
    case 'PermissionsGranted':
      return `Granted ${listed(data.permissions)} in ${set(data)}`;
    case 'PermissionsRevoked':
      return `Revoked ${listed(data.permissions)} from ${set(data)}`;
    case 'PermissionsMuted':
      return `Muted ${listed(data.permissions)} in ${set(data)}`;
    case 'PermissionsUnmuted':
      return `Unmuted ${listed(data.permissions)} in ${set(data)}`;
    case 'PermissionsNamed':
      return `Noted, without granting, ${listed(data.permissions)}`;
    case 'SettingsChanged':
      return `Changed ${listed([...new Set(data.settings.map(({ element }) => element))])} of ${set(data)}`;
    case 'CustomPermissionCreated':
      return `Created custom permission ${data.name}`;
    case 'CustomPermissionUpdated':
      return changed(`custom permission ${data.name}`, data.changes);
    case 'CustomPermissionDeleted':
      return `Deleted custom permission ${data.name}`;
    case 'LicenseCreated':
      return `Created ${license(data)} with ${data.details.seats ?? 'unlimited'} ${data.details.seats === 1 ? 'seat' : 'seats'}`;
    case 'LicenseUpdated':
      return changed(license(data), data.changes);
    case 'LicenseDeleted':
      return `Deleted ${license(data)}`;
    case 'LicenseAssigned':
      return `Gave ${license(data)} to ${data.username}`;
    case 'LicenseUnassigned':
      return `Took ${license(data)} from ${data.username}`;
    case 'PermissionSetAssigned':
      return `Assigned ${set(data)} to ${data.username}${data.startsAt ? ` from ${data.startsAt}` : ''}${data.expiresAt ? ` until ${data.expiresAt}` : ''}`;
    case 'AssignmentExpiryChanged':
      return data.expiresAt === null
        ? `Cleared the expiry of ${set(data)} for ${data.username}`
        : `Set ${set(data)} to expire for ${data.username} at ${data.expiresAt}`;
    case 'AssignmentRevoked':
      return `Revoked ${set(data)} from ${data.username}`;
    case 'AssignmentStarted':
      return `The assignment of ${set(data)} to ${data.username} started at ${data.startsAt}`;
    case 'AssignmentExpired':
      return `The assignment of ${set(data)} to ${data.username} expired at ${data.expiresAt}`;
    case 'SessionActivated':
      return `Activated ${set(data)} for ${data.username} in session ${data.session}`;
    case 'SessionDeactivated':
      return `Deactivated ${set(data)} for ${data.username} in session ${data.session}`;
    case 'TokenIssued':
      return `Issued token ${data.tokenId}${data.label ? ` (${data.label})` : ''} to ${data.username}`;
    case 'TokenRevoked':
      return `Revoked token ${data.tokenId} of ${data.username}`;
    case 'KafkaUserNamed':
      return data.username ? `Commands from Kafka now run as ${data.username}` : 'Commands from Kafka now wait';
    case 'SalesforceIdsLinked':
      return `Kept ${data.links.length} Salesforce ${data.links.length === 1 ? 'id' : 'ids'}`;
    case 'HistoryImported':
      return `Imported git history up to ${data.gitCommit.slice(0, 12)}`;
    case 'RequestChangedNothing':
      return 'Accepted a request that changed nothing';
    case 'RequestRefused':
      return `Refused a request (${data.code}): ${data.detail}`;
  }
}
