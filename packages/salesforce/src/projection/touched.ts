import { type LedgerEvent, objectOfField, type Permission, type Position, type Subject } from '@permledger/domain';
import { impliedPermissions } from '@permledger/domain/access';
import { type Membership, membershipsOf, type OrgReader, type PermissionSet } from '@permledger/domain/org';

/**
 * The sets and permission rows that one commit may have changed. It errs on the side of too many, since the store
 * ignores a record that is as it was; what each record now holds is for the domain's evaluator to say.
 */
export class Touched {
  readonly sets: Set<PermissionSet> = new Set();
  readonly rows: Map<PermissionSet, Set<Subject>> = new Map();
  readonly memberships: Set<Membership> = new Set();
  /** Subjects that the commit named for the first time, and every custom permission that it named at all. */
  readonly subjects: Set<Subject> = new Set();
  readonly isImport: boolean;
  readonly #state: OrgReader;
  readonly #before: Position;
  readonly #position: Position;
  readonly #impliers = new Map<Permission, PermissionSet[]>();

  constructor(state: OrgReader, { commit, commitEnd }: LedgerEvent, isImport: boolean) {
    this.isImport = isImport;
    this.#state = state;
    this.#before = commit - 1;
    this.#position = commitEnd;
  }

  switched(set: PermissionSet, permissions: readonly Permission[]): void {
    const memberships = set.kind === 'group' ? [] : membershipsOf(set, this.#position);
    for (const target of [set, ...memberships.map(({ group }) => group)]) this.#markRows(target, set, permissions);
  }

  /** A subject that is new to the org adds a row to each set that implies it. */
  named(permissions: readonly Permission[]): void {
    for (const { subject, kind, name } of permissions) {
      if (!subject || subject.mentionedAt <= this.#before) continue;
      this.#addNewSubject(subject);
      const object = kind === 'field' && this.#state.permissions.subject('object', objectOfField(name));
      if (object && object.mentionedAt > this.#before) this.#addNewSubject(object);
    }
  }

  membershipChanged(membership: Membership): void {
    const { group, member } = membership;
    this.memberships.add(membership);
    this.#markRows(group, member, [...member.grants.at(this.#before), ...member.grants.at(this.#position)]);
  }

  /** A set takes its grants and memberships with it, without events of their own. */
  deleted(set: PermissionSet): void {
    this.sets.add(set);
    this.#markRows(set, set, set.grants.at(this.#before));
    for (const membership of set.memberships.at(this.#before)) this.membershipChanged(membership);
  }

  /** A definition brings an id of its own, which every row that points at the custom permission must follow. */
  defined(subject: Subject): void {
    this.subjects.add(subject);
    for (const set of this.#storing(subject.permissions)) this.switched(set, subject.permissions);
  }

  /** Marks the permission's row in each set that stores what implies it. */
  implied(permission: Permission): void {
    const implier = permission.impliedBy;
    if (!implier) return;
    let sets = this.#impliers.get(implier);
    if (!sets) this.#impliers.set(implier, (sets = this.#storing([implier])));
    for (const set of sets) this.switched(set, [permission]);
  }

  /** The row has taken the id that it has in a Salesforce org. */
  relinked(set: PermissionSet, subject: Subject): void {
    this.#rowsOf(set).add(subject);
  }

  #rowsOf(set: PermissionSet): Set<Subject> {
    let rows = this.rows.get(set);
    if (!rows) this.rows.set(set, (rows = new Set()));
    return rows;
  }

  #storing(permissions: readonly Permission[]): PermissionSet[] {
    return this.#state.allSets.filter((set) => permissions.some((each) => set.grants.has(each, this.#position)));
  }

  #addNewSubject(subject: Subject): void {
    if (this.subjects.has(subject)) return;
    this.subjects.add(subject);
    const [read] = subject.permissions;
    if (read) this.implied(read);
  }

  /** `source` is the target itself, or a member of it. */
  #markRows(target: PermissionSet, source: PermissionSet, permissions: readonly Permission[]): void {
    const rows = this.#rowsOf(target);
    for (const permission of permissions) {
      const { subject, kind } = permission;
      if (!subject) continue;
      rows.add(subject);
      if (kind === 'field') continue;
      if (kind === 'custom') this.subjects.add(subject);
      // Muting an object can take user permissions with it, and the fields that View All Fields gave.
      const mutesObject = kind === 'object' && source.kind === 'muting';
      if (kind === 'system' || mutesObject) this.sets.add(target);
      if (mutesObject) for (const field of subject.fields) rows.add(field);
      for (const implied of impliedPermissions(this.#state, permission, this.#position))
        rows.add(implied.subject ?? subject);
    }
  }
}
