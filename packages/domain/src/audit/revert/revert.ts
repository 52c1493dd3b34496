import type { Draft } from '../../commands/draft.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import type { Envelope, LedgerEvent } from '../../events/envelope.ts';
import type { DomainEvent } from '../../events/event-data.ts';
import { sentenceOf } from '../../events/sentence.ts';
import { InTheWay, Reversal } from './reversal.ts';
import * as definitions from './undo-definitions.ts';
import * as sets from './undo-sets.ts';
import * as users from './undo-users.ts';

/**
 * Decides the commands that undo a commit, given all its events, under the actor's rights and the usual rules.
 * It pauses after each event. If a later event has changed what the commit left, the refusal's `blockedBy` is its position.
 */
export function* revertCommit(draft: Draft, events: readonly LedgerEvent[]): Generator<void> {
  const [first] = events;
  if (!first) return;
  const { commit } = first;
  const reversal = new Reversal(draft, commit, first.commitEnd);
  for (const event of joinPermissions(withoutPassingLinks(events)).toReversed()) {
    try {
      undo(reversal, event);
    } catch (error) {
      const opening = `Commit ${commit} cannot be reverted: "${sentenceOf(event)}"`;
      if (error instanceof InTheWay) {
        const blockedBy = error.position;
        throw new LedgerError('REVERT_BLOCKED', `${opening} was changed again by event ${blockedBy}.`, {
          commit,
          blockedBy,
        });
      }
      if (!(error instanceof LedgerError) || error.code === 'FORBIDDEN' || error.code === 'CHAIN_BROKEN') throw error;
      throw new LedgerError('REVERT_BLOCKED', `${opening} cannot be undone. ${error.message}`, {
        commit,
        rule: error.code,
      });
    }
    yield;
  }
}

/** An assignment or an activation that the commit both made and ended was never seen. */
function withoutPassingLinks(events: readonly LedgerEvent[]): LedgerEvent[] {
  const linkOf = ({ data }: LedgerEvent): string | undefined =>
    'assignmentId' in data ? data.assignmentId : 'activationId' in data ? data.activationId : undefined;
  const linksOf = (...types: LedgerEvent['type'][]): Set<string | undefined> =>
    new Set(events.filter(({ type }) => types.includes(type)).map(linkOf));
  const made = linksOf('PermissionSetAssigned', 'SessionActivated');
  const ended = linksOf('AssignmentRevoked', 'SessionDeactivated');
  return events.filter((event) => !(made.has(linkOf(event)) && ended.has(linkOf(event))));
}

/** A long list is stored in pieces, and a piece alone may lack its prerequisites. */
function joinPermissions(events: readonly LedgerEvent[]): LedgerEvent[] {
  const joined: LedgerEvent[] = [];
  for (const event of events) {
    const last = joined.at(-1);
    if (last?.type === event.type && isSwitch(last) && isSwitch(event) && last.data.setId === event.data.setId) {
      last.data.permissions.push(...event.data.permissions);
    } else {
      joined.push(
        isSwitch(event) ? { ...event, data: { ...event.data, permissions: [...event.data.permissions] } } : event,
      );
    }
  }
  return joined;
}

type Switch = Envelope & DomainEvent<`Permissions${'Granted' | 'Revoked' | 'Muted' | 'Unmuted'}`>;

function isSwitch(event: LedgerEvent): event is Switch {
  return 'permissions' in event.data && 'setId' in event.data;
}

function undo(reversal: Reversal, { type, data, position }: LedgerEvent): void {
  switch (type) {
    case 'UserCreated':
      return users.undoUserCreated(reversal, data);
    case 'UserUpdated':
      return users.undoUserUpdated(reversal, data, position);
    case 'UserActivated':
    case 'UserDeactivated':
      return users.undoUserSwitch(reversal, data, type === 'UserActivated');
    case 'UserProfileChanged':
      return users.undoProfileChange(reversal, data);
    case 'PermissionSetAssigned':
      return users.undoAssigned(reversal, data);
    case 'AssignmentExpiryChanged':
      return users.undoExpiryChange(reversal, data, position);
    case 'AssignmentRevoked':
      return users.undoRevoked(reversal, data);
    case 'SessionActivated':
      return users.undoActivation(reversal, data);

    case 'PermissionSetCreated':
    case 'ProfileCreated':
    case 'GroupCreated':
    case 'MutingSetCreated':
      return sets.undoSetCreated(reversal, data);
    case 'PermissionSetUpdated':
    case 'ProfileUpdated':
    case 'GroupUpdated':
    case 'MutingSetUpdated':
      return sets.undoSetUpdated(reversal, data, position);
    case 'PermissionSetDeleted':
    case 'ProfileDeleted':
    case 'GroupDeleted':
    case 'MutingSetDeleted':
      return sets.undoSetDeleted(reversal, data);
    case 'GroupMemberAdded':
    case 'GroupMemberRemoved':
      return sets.undoMembership(reversal, data, type === 'GroupMemberAdded');
    case 'PermissionsGranted':
    case 'PermissionsMuted':
      return sets.undoPermissions(reversal, data, true);
    case 'PermissionsRevoked':
    case 'PermissionsUnmuted':
      return sets.undoPermissions(reversal, data, false);
    case 'SettingsChanged':
      return sets.undoSettings(reversal, data, position);

    case 'CustomPermissionCreated':
      return definitions.undoCustomPermissionCreated(reversal, data);
    case 'CustomPermissionUpdated':
      return definitions.undoCustomPermissionUpdated(reversal, data, position);
    case 'CustomPermissionDeleted':
      return definitions.undoCustomPermissionDeleted(reversal, data);
    case 'LicenseCreated':
      return definitions.undoLicenseCreated(reversal, data);
    case 'LicenseUpdated':
      return definitions.undoLicenseUpdated(reversal, data, position);
    case 'LicenseDeleted':
      return definitions.undoLicenseDeleted(reversal, data);
    case 'LicenseAssigned':
    case 'LicenseUnassigned':
      return definitions.undoSeat(reversal, data, type === 'LicenseAssigned');

    case 'TokenIssued':
      return void reversal.run({ type: 'RevokeToken', token: data.tokenId });
    case 'KafkaUserNamed': {
      const { kafkaUsers } = reversal.draft.state;
      reversal.expect(kafkaUsers, (user) => user?.id, data.userId);
      return void reversal.run({ type: 'SetKafkaUser', user: kafkaUsers.at(position - 1)?.id ?? null });
    }
    case 'TokenRevoked':
      throw new LedgerError('READ_ONLY', 'A revoked token never comes back: create a new one.');
    case 'OrgCreated':
      throw new LedgerError('READ_ONLY', 'An org cannot be taken back.');

    // A session that has ended stays ended, and the rest changed nothing that could be undone.
    case 'SessionDeactivated':
    case 'AssignmentStarted':
    case 'AssignmentExpired':
    case 'PermissionsNamed':
    case 'SalesforceIdsLinked':
    case 'HistoryImported':
    case 'RequestChangedNothing':
    case 'RequestRefused':
      return;
    default:
      return type satisfies never;
  }
}
