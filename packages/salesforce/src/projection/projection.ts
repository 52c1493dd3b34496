import { isImport } from '@permledger/domain/commits';
import type { LedgerEvent, Permission, Position, SetKind } from '@permledger/domain';
import { licenseById, type OrgReader, type PermissionSet } from '@permledger/domain/org';
import type { Change } from '../records/batch.ts';
import { traceRowLink } from '../records/record-ids.ts';
import { auditChange } from './audit-trail.ts';
import { customDependencyChanges, entityChanges, permissionDependencyChanges } from './entity-records.ts';
import { PermissionRows } from './permission-rows.ts';
import { componentChange, setChanges } from './set-records.ts';
import { Touched } from './touched.ts';
import { activationChange, assignmentChange, licenseChanges, seatChange, userChanges } from './user-records.ts';

function known<Record>(record: Record | undefined): Record {
  if (record === undefined) throw new Error('An event names a record that the state does not have');
  return record;
}

/**
 * Turns commits into changes to Salesforce's records. An event only says where to look: the values come from the state
 * at the commit's end, so the state may be any distance ahead.
 */
export class Projection {
  readonly #state: OrgReader;
  readonly #rows: PermissionRows;
  #linksLearnt = 0;
  /** What the commit in progress has changed so far. */
  #open: { readonly touched: Touched; hasCustomPermissions: boolean } | undefined;

  constructor(state: OrgReader) {
    this.#state = state;
    this.#rows = new PermissionRows(state);
  }

  /**
   * Takes a commit, whole or in pieces. The first piece must show whether it is an import. It also yields `undefined`,
   * where the caller may pause, because any stage can be long for a large import.
   */
  *changesOf(events: readonly LedgerEvent[]): Generator<Change | undefined> {
    const state = this.#state;
    const first = known(events[0]);
    const position = first.commitEnd;
    if (first.position === first.commit) {
      this.#open = { touched: new Touched(state, first, isImport(events)), hasCustomPermissions: false };
    }
    const open = known(this.#open);
    const { touched } = open;
    if (this.#linksLearnt < state.salesforceIds.size) yield* this.#learnLinks();
    for (const event of events) {
      yield auditChange(state, event);
      yield* this.#follow(event, touched, position);
    }
    open.hasCustomPermissions ||= events.some(({ type }) => type.startsWith('CustomPermission'));
    if (events.at(-1)?.position !== position) return;

    this.#open = undefined;
    if (open.hasCustomPermissions) yield* customDependencyChanges(state, position);
    for (const set of touched.sets) yield* setChanges(state, set, position);
    for (const membership of touched.memberships) yield componentChange(membership, position);
    for (const subject of touched.subjects) yield* entityChanges(state, subject, position);
    for (const [set, subjects] of touched.rows) {
      for (const subject of subjects) yield this.#rows.change(set, subject, position);
    }
  }

  *#learnLinks(): Generator<undefined> {
    let index = 0;
    for (const link of this.#state.salesforceIds.values()) {
      if (index++ < this.#linksLearnt) continue;
      this.#rows.learn(link);
      this.#linksLearnt = index;
      yield;
    }
  }

  #setOf({ setId, setKind }: { setId: string; setKind: SetKind }): PermissionSet {
    return known(this.#state.sets[setKind].byId(setId));
  }

  #permissionsOf(texts: readonly string[]): Permission[] {
    return texts.map((text) => this.#state.permissions.resolve(text));
  }

  /** Answers with the changes that an event settles by itself, and notes in `touched` those that it shares with others. */
  #follow({ type, data }: LedgerEvent, touched: Touched, position: Position): Change[] {
    const state = this.#state;
    switch (type) {
      case 'OrgCreated': {
        const values = { Id: data.orgId, Name: data.name, InstanceName: 'permledger', OrganizationType: 'Ledger' };
        return [['Organization', 0, values], ...permissionDependencyChanges()];
      }
      case 'UserCreated':
      case 'UserUpdated':
      case 'UserActivated':
      case 'UserDeactivated':
      case 'UserFrozen':
      case 'UserUnfrozen':
      case 'UserProfileChanged':
        return userChanges(known(state.users.byId(data.userId)), position);
      case 'PermissionSetAssigned':
      case 'AssignmentExpiryChanged':
      case 'AssignmentRevoked':
        return [assignmentChange(known(state.assignments.get(data.assignmentId)), position)];
      case 'SessionActivated':
      case 'SessionDeactivated':
        return [activationChange(known(state.activations.get(data.activationId)), position)];
      case 'LicenseCreated':
      case 'LicenseUpdated':
      case 'LicenseDeleted':
        return licenseChanges(known(licenseById(state, data.licenseId)), position, touched.isImport);
      case 'LicenseAssigned':
      case 'LicenseUnassigned':
        return [seatChange(known(state.licenseAssignments.get(data.licenseAssignmentId)), position)];

      case 'PermissionSetCreated':
      case 'PermissionSetUpdated':
      case 'ProfileCreated':
      case 'ProfileUpdated':
      case 'GroupCreated':
      case 'GroupUpdated':
      case 'MutingSetCreated':
      case 'MutingSetUpdated':
        touched.sets.add(this.#setOf(data));
        return [];
      case 'PermissionSetDeleted':
      case 'ProfileDeleted':
      case 'GroupDeleted':
      case 'MutingSetDeleted':
        touched.deleted(this.#setOf(data));
        return [];
      case 'GroupMemberAdded':
      case 'GroupMemberRemoved':
        touched.membershipChanged(known(state.memberships.get(data.componentId)));
        return [];
      case 'PermissionsGranted':
      case 'PermissionsRevoked':
      case 'PermissionsMuted':
      case 'PermissionsUnmuted':
      case 'PermissionsNamed': {
        const permissions = this.#permissionsOf(data.permissions);
        touched.named(permissions);
        if (type !== 'PermissionsNamed') touched.switched(this.#setOf(data), permissions);
        return [];
      }
      case 'InapplicablePermissionsRecorded':
      case 'InapplicablePermissionsCleared': {
        const permissions = this.#permissionsOf(data.permissions);
        touched.named(permissions);
        for (const permission of permissions) touched.implied(permission);
        return [];
      }
      case 'CustomPermissionCreated':
      case 'CustomPermissionUpdated':
      case 'CustomPermissionDeleted':
        touched.defined(known(state.permissions.subject('custom', data.name)));
        return [];
      case 'SalesforceIdsLinked':
        for (const link of data.links) {
          const row = traceRowLink(state, link);
          if (row) touched.relinked(row.set, row.subject);
        }
        return [];

      // These events change no record. That includes starts and expiries, which a query compares with its own instant.
      case 'AssignmentStarted':
      case 'AssignmentExpired':
      case 'SettingsChanged':
      case 'TokenIssued':
      case 'TokenLimited':
      case 'TokenRevoked':
      case 'IdentityLinked':
      case 'IdentityUnlinked':
      case 'AssignmentDelegated':
      case 'DelegationRevoked':
      case 'KafkaUserNamed':
      case 'PolicyDefined':
      case 'PolicyDeleted':
      case 'PolicyExceptionGranted':
      case 'PolicyExceptionRevoked':
      case 'HistoryImported':
      case 'OrgObserved':
      case 'ObservationWithdrawn':
      case 'TrailRead':
      case 'BackfillCompleted':
      case 'SyncStarted':
      case 'ImportedRightsWithheld':
      case 'SetFilesNoted':
      case 'RequestChangedNothing':
      case 'RequestRefused':
      case 'RollbackAccepted':
        return [];
    }
  }
}
