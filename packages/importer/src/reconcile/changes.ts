import { LedgerError, quoted } from '@permledger/domain';
import { lacksFile } from '@permledger/domain/access';
import {
  heldAssignment,
  recordRevocation,
  recordSet,
  recordSetChanges,
  recordSetDeletion,
  recordUser,
  recordUserChanges,
} from '@permledger/domain/commits';
import { expiryOf, membershipsOf, type PermissionSet, SET_KINDS } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { ImportedChange } from '../batch/changes.ts';
import type { SetReference } from '../batch/tables.ts';
import { findSet, linkSet, nameForNew, profileFor, requireListedSet } from './identity/sets.ts';
import { findUser, requireUser } from './identity/users.ts';
import type { Importing } from './importing.ts';
import { licenseOfKind } from './licenses.ts';
import { rowError } from './row-errors.ts';
import type { TablePlans } from './tables/table-plans.ts';

type Change<Type extends ImportedChange['type']> = Extract<ImportedChange, { type: Type }>;

/** A change that names no record is a bad row, whichever look-up found that out. */
function* each(changes: readonly ImportedChange[], take: (change: ImportedChange) => void): Steps {
  for (const [index, change] of changes.entries()) {
    try {
      take(change);
    } catch (error) {
      throw error instanceof LedgerError && error.code !== 'FORBIDDEN' ? rowError(error.message) : error;
    }
    if (index % 64 === 63) yield;
  }
}

/** Lays single facts over what a batch's files and rows have planned. */
export class ChangePlans {
  readonly #importing: Importing;
  readonly #rows: TablePlans;
  readonly #changes: readonly ImportedChange[];

  constructor(importing: Importing, rows: TablePlans, changes: readonly ImportedChange[]) {
    this.#importing = importing;
    this.#rows = rows;
    this.#changes = changes;
  }

  /** Comes before the rows, which may refer to these sets. */
  createSets(): Steps {
    return each(this.#changes, (change) => change.type === 'set' && change.create && this.#createSet(change));
  }

  take(): Steps {
    return each(this.#changes, (change) => {
      if (change.type === 'user') this.#user(change);
      else if (change.type === 'assignment') this.#assignment(change);
      else if (change.type === 'license') this.#license(change);
      else {
        const set = this.#set(change.set);
        if (set) this.#changeSet(set, change);
      }
    });
  }

  #set(reference: SetReference): PermissionSet | undefined {
    return requireListedSet(this.#importing, reference, SET_KINDS, 'permission set, group or profile');
  }

  #createSet({ set: reference, label, activationRequired, isNew, copyOf }: Change<'set'>): void {
    const importing = this.#importing;
    const { draft, state, ids } = importing;
    const { kind = 'set', id, ownedSetId } = reference;
    if (findSet(importing, reference, SET_KINDS)) return;
    const original = copyOf && this.#set(copyOf);
    const name = nameForNew(importing, reference, kind);
    if (name === undefined) throw rowError('it is about a set that is not known, and gives no name for it');
    const contentsUnknown = !isNew || original?.details.current?.contentsUnknown || undefined;
    const details = { label, activationRequired, contentsUnknown, imported: true };
    const set = recordSet(draft, kind, name, details, { id: ids.free(id), ownedSetId: ids.free(ownedSetId) });
    linkSet(importing, set, reference);
    const plan = importing.planOf(set);
    for (const { text } of original?.grants.at(Infinity) ?? []) plan.switch(text, true);
    // A copy is known as well as its original is.
    if (original && !lacksFile(state, original, state.position)) importing.filed.add(set);
  }

  #changeSet(set: PermissionSet, change: Change<'set' | 'setDeleted' | 'member' | 'permissions'>): void {
    const importing = this.#importing;
    if (change.type === 'setDeleted') {
      importing.plans.delete(set);
      return recordSetDeletion(importing.draft, set);
    }
    if (change.type === 'permissions') {
      if (set.kind === 'group') throw rowError('a group holds sets, and no permissions of its own');
      for (const text of change.enabled) importing.planOf(set).switch(text, true);
      for (const text of change.disabled) importing.planOf(set).switch(text, false);
    } else if (change.type === 'member') this.#member(set, change);
    else {
      const { label } = change;
      const name = change.name && importing.ownership.nameFor(set.kind, change.name);
      if (label !== undefined) importing.planOf(set).details.label = label;
      if (name === undefined) return;
      this.#requireFree(importing.state.sets[set.kind].find(name), set, name);
      recordSetChanges(importing.draft, set, { name });
    }
  }

  #member(member: PermissionSet, change: Change<'member'>): void {
    const group = this.#set(change.group);
    if (!group) return;
    if (group.kind !== 'group' || member.kind === 'group' || member.kind === 'profile') {
      throw rowError('only a permission set or a muting set can be a member, and only of a group');
    }
    const plan = this.#importing.planOf(group);
    const members = new Set(plan.members ?? membershipsOf(group).map((membership) => membership.member));
    if (change.held) this.#importing.named.add(member);
    members[change.held ? 'add' : 'delete'](member);
    plan.members = members;
  }

  #user({ user: reference, create, username, fullName, active, frozen, profile: given }: Change<'user'>): void {
    const importing = this.#importing;
    const { draft, state, ids } = importing;
    const profile = given && profileFor(importing, given);
    if (create && reference.name !== undefined && !findUser(importing, reference)) {
      const details = { fullName, imported: true };
      ids.link(
        reference.id,
        recordUser(draft, reference.name, { id: ids.free(reference.id), active, profile, details }).id,
      );
    }
    const user = requireUser(importing, reference);
    if (!user) return;
    if (username !== undefined) {
      this.#requireFree(state.users.find(username), user, username);
      recordUserChanges(draft, user, { name: username });
    }
    const plan = this.#rows.users.planOf(user);
    plan.active = active ?? plan.active;
    plan.frozen = frozen ?? plan.frozen;
    plan.profile = profile ?? plan.profile;
  }

  #assignment({ held, expiresAt, isNew, ...references }: Change<'assignment'>): void {
    const { draft } = this.#importing;
    const [user, set] = [requireUser(this.#importing, references.user), this.#set(references.set)];
    if (!user || !set) return;
    if (set.kind !== 'set' && set.kind !== 'group') throw rowError('only a permission set or a group can be assigned');
    const earlier = heldAssignment(user, set);
    // One that has expired is replaced, so that the new grant shows its own grantor.
    if (earlier && (!held || (isNew && (expiryOf(earlier) ?? Infinity) <= draft.now))) recordRevocation(draft, earlier);
    if (held) this.#rows.assignments.set(user, set, { expiresAt });
    else this.#rows.assignments.delete(user, set);
  }

  #license({ user: reference, license, held }: Change<'license'>): void {
    const user = requireUser(this.#importing, reference);
    if (user) this.#rows.seats.set(user, licenseOfKind(this.#importing, license, 'permissionSet'), held);
  }

  #requireFree(holder: object | undefined, record: object, name: string): void {
    if (holder && holder !== record) throw rowError(`the name ${quoted(name)} belongs to another record`);
  }
}
