import { z } from 'zod';
import { inactiveReason, provides, setsInForce } from '../access/evaluator.ts';
import { contentsUnknownNotes } from '../access/notes.ts';
import { listed } from '../events/words.ts';
import { policiesAt, type PolicyInForce } from '../features/policies/in-force.ts';
import { pathsInWords, violationsOf } from '../features/policies/violations.ts';
import { TOKEN_FINDING_KINDS } from '../features/tokens/review.ts';
import { compareNames } from '../ids/names.ts';
import { existsAt, nameAt } from '../org/collections.ts';
import { SET_NOUN } from '../org/lookup.ts';
import type { OrgReader } from '../org/reader.ts';
import { type Assignment, expiryOf, hasAccess, type PermissionSet, type User } from '../org/records.ts';
import { assigneesOf, membershipsOf } from '../org/usage.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { StandIns } from './stand-ins.ts';
import { providedBy } from '../access/effective.ts';
import { DAY, formatInstant, type Moment, type Position } from '../time/moment.ts';

export const FINDING_KINDS = [
  'policy-violation',
  'powerful-permission',
  'no-reason',
  'coming-expiry',
  'inactive-holder',
  'unassigned-set',
  'adds-nothing',
  ...TOKEN_FINDING_KINDS,
] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

export const finding = z.object({
  kind: z.enum(FINDING_KINDS),
  username: z.string().optional(),
  permissionSet: z.string().optional(),
  permission: z.string().optional(),
  policy: z.string().optional(),
  tokenId: z.string().optional(),
  expiresAt: z.iso.datetime().optional(),
  position: z.int().optional().describe('The event that made the assignment, the grant or the token.'),
  detail: z.string(),
});
export type Finding = z.infer<typeof finding>;

/** Those that reach all data, change the org, or hand out access. */
export const POWERFUL_PERMISSIONS: readonly string[] = [
  'ModifyAllData',
  'ViewAllData',
  'ManageUsers',
  'ManageInternalUsers',
  'AssignPermissionSets',
  'ManageProfilesPermissionsets',
  'CustomizeApplication',
  'AuthorApex',
  'ModifyMetadata',
  'ResetPasswords',
  'DataExport',
  'ViewEncryptedData',
  'ManageEncryptionKeys',
].map((name) => `system:${name}`);

export interface ReviewOptions {
  /** How far ahead an expiry counts as coming. */
  readonly days: number;
  readonly powerful: readonly Permission[];
}

/** An access review at one moment. Findings come a user or a set at a time, so that callers can page and pause. */
export class Review {
  readonly #state: OrgReader;
  readonly #moment: Moment;
  readonly #options: ReviewOptions;
  #policies: readonly PolicyInForce[] | undefined;
  readonly #provided = new Map<PermissionSet, Set<Permission>>();

  constructor(state: OrgReader, moment: Moment, options: ReviewOptions) {
    this.#state = state;
    this.#moment = moment;
    this.#options = options;
  }

  /** The sets to pass to `ofSet`, by name. */
  sets(): PermissionSet[] {
    const sets = this.#state.allSets.filter((set) => set.kind !== 'muting' && existsAt(set, this.#moment.position));
    return sets.sort((a, b) => compareNames(this.#name(a), this.#name(b)));
  }

  ofUser(kind: FindingKind, user: User): Finding[] {
    const status = user.status.at(this.#moment.position);
    if (!status) return [];
    if (kind === 'policy-violation') return this.#violations(user);
    if (kind === 'powerful-permission') return hasAccess(status) ? this.#powerful(user) : [];
    const standIns =
      kind === 'adds-nothing' && status.active
        ? new StandIns(this.#state, user, this.#moment, (set) => this.#providedBy(set))
        : undefined;
    return this.#unexpired(user).flatMap((assignment) => {
      const detail = standIns
        ? this.#whyRedundant(assignment, standIns)
        : this.#faultOf(kind, assignment, status.active);
      return detail === undefined ? [] : { kind, ...this.#describe(assignment), detail };
    });
  }

  ofSet(kind: FindingKind, set: PermissionSet): Finding[] {
    const { position } = this.#moment;
    const permissionSet = this.#name(set);
    if (kind === 'no-reason') return this.#grantsWithoutReason(set);
    if (kind !== 'unassigned-set') return [];
    const groups = set.kind === 'set' ? membershipsOf(set, position).map(({ group }) => group) : [];
    if ([set, ...groups].some((held) => assigneesOf(held, position).length > 0)) return [];
    const throughGroups = groups.length > 0 ? ', nor any group that holds it' : '';
    return [{ kind, permissionSet, detail: `Nobody has this ${SET_NOUN[set.kind]}${throughGroups}.` }];
  }

  #faultOf(kind: FindingKind, assignment: Assignment, active: boolean): string | undefined {
    const { position, instant } = this.#moment;
    if (kind === 'no-reason')
      return this.#state.lacksReason(assignment.createdAt) ? 'Assigned with no reason.' : undefined;
    if (kind === 'inactive-holder')
      return active ? undefined : 'The user is inactive; activating them would restore it.';
    const left = (expiryOf(assignment, position) ?? Infinity) - instant;
    if (kind !== 'coming-expiry' || left > this.#options.days * DAY) return undefined;
    return left <= DAY ? 'Expires within a day.' : `Expires in ${Math.ceil(left / DAY)} days.`;
  }

  #violations(user: User): Finding[] {
    this.#policies ??= policiesAt(this.#state, this.#moment.position);
    return violationsOf(this.#state, this.#policies, user, this.#moment).map(
      ({ policy, username, permissions, exception }) => ({
        kind: 'policy-violation',
        username,
        policy,
        expiresAt: exception?.expiresAt,
        position: exception?.position,
        detail: `${exception ? `Excused from ${policy} (${exception.reason})` : `Breaks ${policy}`}: ${pathsInWords({ permissions })}.`,
      }),
    );
  }

  /** Those who need only activate a session-based set count too: a review is about what they could do. */
  #powerful(user: User): Finding[] {
    const { position } = this.#moment;
    const onActivation = new Set(
      this.#unexpired(user)
        .filter((assignment) => inactiveReason(assignment, this.#moment) === 'not-activated')
        .map(({ set }) => set),
    );
    const sets = [...setsInForce(user, this.#moment), ...onActivation];
    return this.#options.powerful.flatMap((permission) => {
      const via = sets.filter((set) => provides(this.#state, set, permission, position));
      if (via[0] === undefined) return [];
      const names = via.map((set) => this.#name(set) + (onActivation.has(set) ? ' (once activated)' : ''));
      return {
        kind: 'powerful-permission',
        username: nameAt(user, position),
        permissionSet: this.#name(via[0]),
        permission: permission.text,
        detail: `Held through ${listed(names)}.`,
      } as const;
    });
  }

  #whyRedundant(assignment: Assignment, standIns: StandIns): string | undefined {
    const { set } = assignment;
    if (contentsUnknownNotes(this.#state, [set], this.#moment.position).length > 0) return undefined;
    const covering = new Set<PermissionSet>();
    for (const permission of this.#providedBy(set)) {
      const other = standIns.find(assignment, permission);
      if (!other) return undefined;
      covering.add(other);
    }
    if (covering.size === 0) return `The ${SET_NOUN[set.kind]} gives nothing.`;
    return `All that it gives also comes from ${listed([...covering].map((other) => this.#name(other)))}.`;
  }

  #providedBy(set: PermissionSet): Set<Permission> {
    let provided = this.#provided.get(set);
    if (!provided) this.#provided.set(set, (provided = providedBy(this.#state, set, this.#moment.position)));
    return provided;
  }

  #grantsWithoutReason(set: PermissionSet): Finding[] {
    const { position } = this.#moment;
    const permissionSet = this.#name(set);
    const grantedAt = (permission: Permission): Position => set.grants.lastSwitch(permission, position) ?? 0;
    const findings: Finding[] = membershipsOf(set, position)
      .filter(
        ({ group, member, createdAt }) => group === set && member.kind === 'set' && this.#state.lacksReason(createdAt),
      )
      .map(({ member, createdAt }) => ({
        kind: 'no-reason',
        permissionSet,
        position: createdAt,
        detail: `${this.#name(member)} was added with no reason.`,
      }));
    const unexplained = set.grants.at(position).filter((permission) => this.#state.lacksReason(grantedAt(permission)));
    unexplained.sort((a, b) => grantedAt(a) - grantedAt(b));
    if (unexplained[0]) {
      const detail = `Granted with no reason: ${listed(unexplained.map(({ text }) => text))}.`;
      findings.push({ kind: 'no-reason', permissionSet, position: grantedAt(unexplained[0]), detail });
    }
    return findings;
  }

  #unexpired(user: User): Assignment[] {
    return user.assignments
      .at(this.#moment.position)
      .filter((assignment) => inactiveReason(assignment, this.#moment) !== 'expired');
  }

  #describe(assignment: Assignment): Omit<Finding, 'kind' | 'detail'> {
    const expiresAt = expiryOf(assignment, this.#moment.position);
    return {
      username: nameAt(assignment.user, this.#moment.position),
      permissionSet: this.#name(assignment.set),
      position: assignment.createdAt,
      ...(expiresAt === undefined ? {} : { expiresAt: formatInstant(expiresAt) }),
    };
  }

  #name(set: PermissionSet): string {
    return nameAt(set, this.#moment.position);
  }
}
