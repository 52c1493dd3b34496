import { LedgerError } from '../errors/ledger-error.ts';
import type { LedgerEvent } from '../events/envelope.ts';
import type { DomainEvent } from '../events/event-data.ts';
import type { Instant } from '../time/moment.ts';
import * as sets from './evolve-sets.ts';
import { endLink, remove, update, userOf } from './evolve-support.ts';
import * as users from './evolve-users.ts';
import type { OrgState } from './org-state.ts';
import { Timeline } from './timeline.ts';

/** Applies a stored event. Its commit becomes visible to reads with its last event. */
export function evolve(state: OrgState, event: LedgerEvent): void {
  if (event.position !== state.position + 1) {
    throw new RangeError(`Event ${event.position} cannot follow event ${state.position}`);
  }
  applyEvent(state, event);
  if (!event.reason?.trim()) state.journal.append(state.withoutReason, event.position);
  if (event.position === event.commitEnd) closeCommit(state, Date.parse(event.time), event.recordedAt !== undefined);
}

/** Ends the commit that the events since the last one make up. `backdated` says that it carries a past date. */
export function closeCommit(state: OrgState, time: Instant, backdated = false): void {
  state.commits.add(state.position, time);
  state.journal.steps?.push(() => state.commits.removeLast());
  if (state.acceptsPastDates && !backdated) state.journal.assign(state, 'acceptsPastDates', false);
}

/** Applies a fact at the next position. There are no rules here: what is in the log has happened. */
export function applyEvent(state: OrgState, { type, data }: DomainEvent): void {
  const { journal } = state;
  const position = state.position + 1;
  journal.assign(state, 'position', position);
  switch (type) {
    case 'PermissionSetAssigned':
      return users.assigned(state, data);
    case 'AssignmentRevoked':
      return users.assignmentRevoked(state, data);
    case 'PermissionsGranted':
    case 'PermissionsMuted':
      return sets.permissionsSwitched(state, data, true);
    case 'PermissionsRevoked':
    case 'PermissionsUnmuted':
      return sets.permissionsSwitched(state, data, false);
    case 'AssignmentExpiryChanged':
      return users.setExpiry(state, users.assignmentOf(state, data), data.expiresAt);
    case 'AssignmentStarted':
      return state.timers.set('start', users.assignmentOf(state, data), undefined);
    case 'AssignmentExpired':
      return state.timers.set('expiry', users.assignmentOf(state, data), undefined);
    case 'SessionActivated':
      return users.sessionActivated(state, data);
    case 'SessionDeactivated':
      return void endLink(state, state.activations, data.activationId);

    case 'UserCreated':
      return users.userCreated(state, data);
    case 'UserUpdated':
      return update(state, state.users, data.userId, data.changes);
    case 'UserActivated':
    case 'UserDeactivated':
      return users.userSwitched(state, data, type === 'UserActivated');
    case 'UserProfileChanged':
      return users.profileChanged(state, data);

    case 'PermissionSetCreated':
    case 'ProfileCreated':
    case 'GroupCreated':
    case 'MutingSetCreated':
      return sets.setCreated(state, data);
    case 'PermissionSetUpdated':
    case 'ProfileUpdated':
    case 'GroupUpdated':
    case 'MutingSetUpdated':
      return sets.setUpdated(state, data);
    case 'PermissionSetDeleted':
    case 'ProfileDeleted':
    case 'GroupDeleted':
    case 'MutingSetDeleted':
      return sets.setDeleted(state, data);
    case 'GroupMemberAdded':
      return sets.memberAdded(state, data);
    case 'GroupMemberRemoved':
      return sets.memberRemoved(state, data.componentId);
    case 'SettingsChanged':
      return sets.settingsChanged(state, data);
    case 'PermissionsNamed':
      for (const text of data.permissions) state.permissions.mention(text, position);
      return;

    case 'CustomPermissionCreated':
      state.permissions.mention(`custom:${data.name}`, position);
      return state.customPermissions.add(
        { id: data.customPermissionId, createdAt: position, details: new Timeline() },
        { ...data.details, name: data.name },
      );
    case 'CustomPermissionUpdated':
      return update(state, state.customPermissions, data.customPermissionId, data.changes);
    case 'CustomPermissionDeleted':
      return remove(state, state.customPermissions, data.customPermissionId);

    case 'LicenseCreated':
      return state.licenses[data.licenseKind].add(
        { id: data.licenseId, createdAt: position, details: new Timeline(), kind: data.licenseKind, assignments: [] },
        { ...data.details, name: data.licenseName },
      );
    case 'LicenseUpdated':
      return update(state, state.licenses[data.licenseKind], data.licenseId, data.changes);
    case 'LicenseDeleted':
      return remove(state, state.licenses[data.licenseKind], data.licenseId);
    case 'LicenseAssigned':
      return users.licenseAssigned(state, data);
    case 'LicenseUnassigned':
      return void endLink(state, state.licenseAssignments, data.licenseAssignmentId);

    case 'OrgCreated':
      return journal.assign(state, 'orgId', data.orgId);
    case 'TokenIssued':
      return users.tokenIssued(state, data);
    case 'TokenRevoked':
      return void endLink(state, state.tokens, data.tokenId);
    case 'KafkaUserNamed':
      return state.kafkaUsers.set(journal, position, data.userId ? userOf(state, { userId: data.userId }) : undefined);
    case 'SalesforceIdsLinked':
      for (const { salesforceId, id, subject } of data.links) {
        journal.put(state.salesforceIds, salesforceId, { salesforceId, id, subject, createdAt: position });
      }
      return;
    case 'HistoryImported':
      if (data.complete) journal.assign(state, 'acceptsPastDates', false);
      return journal.assign(state, 'lastGitCommit', data.gitCommit);
    case 'RequestChangedNothing':
    case 'RequestRefused':
      return;
    default:
      // Skipping it could leave access in place that the event took away.
      throw new LedgerError(
        'UNSUPPORTED_FORMAT',
        `Event ${position} has the unknown type ${String(type satisfies never)}.`,
      );
  }
}
