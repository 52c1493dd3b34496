import { FACT_KINDS, type FactKind, factOf, type Instant, type Permission, type Position } from '@permledger/domain';
import {
  columnOf,
  lastSnapshotWith,
  nameAt,
  occurredAt,
  type OrgReader,
  type PermissionSet,
  type Snapshot,
  sourcesOf,
} from '@permledger/domain/org';
import type { Warnings } from '../batch/warnings.ts';

/** What a git commit may not change, since a snapshot that was taken after it has shown how the org really is. */
export class LaterSnapshots {
  readonly #state: OrgReader;
  readonly #time: Instant;
  readonly #warnings: Warnings;

  private constructor(state: OrgReader, time: Instant, warnings: Warnings) {
    this.#state = state;
    this.#time = time;
    this.#warnings = warnings;
  }

  /** Undefined if the org has no snapshot from after that time. */
  static after(state: OrgReader, time: Instant, warnings: Warnings): LaterSnapshots | undefined {
    const histories = FACT_KINDS.map((kind) => sourcesOf(state).snapshots[kind]);
    const isAny = histories.some(({ current, changedAt }) => current && occurredAt(state, changedAt) > time);
    return isAny ? new LaterSnapshots(state, time, warnings) : undefined;
  }

  outrankSwitch(set: PermissionSet, permission: Permission, on: boolean): boolean {
    const isOutranked = this.#shows(set, factOf(permission), columnOf(permission), on, set.kind === 'muting');
    if (isOutranked) this.#warnings.add('outranked', `${permission.text} in ${nameAt(set)}`);
    return isOutranked;
  }

  outrankMember(group: PermissionSet, member: PermissionSet, on: boolean): boolean {
    const isOutranked = this.#shows(group, 'groups', '*', on, member.kind === 'muting');
    if (isOutranked) this.#warnings.add('outranked', `${nameAt(member)} in ${nameAt(group)}`);
    return isOutranked;
  }

  /** Whether a later snapshot's row for the set said that it needs a session. */
  showSessionBased(set: PermissionSet): boolean {
    const { current, changedAt } = sourcesOf(this.#state).snapshots.userPermissions;
    if (!current || occurredAt(this.#state, changedAt) <= this.#time) return false;
    return set.details.at(changedAt)?.activationRequired === true && this.#holdsOnlyRows(set, current, changedAt);
  }

  /** Otherwise the ledger may hold what an export lacked, and git may still take that away. */
  #holdsOnlyRows({ id }: PermissionSet, { keptMissing, source }: Snapshot, position: Position): boolean {
    return !keptMissing && (source !== 'export' || sourcesOf(this.#state).withoutFile.get(id)?.at(position) === true);
  }

  #shows(set: PermissionSet, kind: FactKind, column: string, on: boolean, isMuting: boolean): boolean {
    const state = this.#state;
    const position = lastSnapshotWith(state, kind, column, state.position);
    if (position === undefined || occurredAt(state, position) <= this.#time) return false;
    const details = set.details.at(position);
    const snapshot = sourcesOf(state).snapshots[kind].at(position);
    if (!snapshot || !details?.imported || details.contentsUnknown) return false;
    // Exports seldom cover muting sets, so their silence is no reason to leave a mute out.
    if (isMuting && snapshot.source === 'export') return false;
    return on || this.#holdsOnlyRows(set, snapshot, position);
  }
}
