import { evaluate, inactiveReason, passesThrough } from '../access/evaluator.ts';
import type { Checks, OrgReader } from '../org/reader.ts';
import type { Assignment, Composition, PermissionSet, User } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { ALL_POSITIONS, type Moment, type Position } from '../time/moment.ts';
import { GrantIndex } from './grant-index.ts';
import { HoldingIndex } from './holding-index.ts';
import type { UserAssignments } from './assignment-lists.ts';
import type { Archive } from './archive/archive.ts';
import { DATED, FLAG_BITS, GROUP, HOLDING, isAssignment, NO_ACCESS, rowHoldsAt } from './archive/segment-tables.ts';
import { Givers } from './archive/givers.ts';
import { GroupRows } from './archive/group-rows.ts';
import type { Assignments } from './assignments.ts';
import { IRREGULAR, type PermissionCatalogue } from './permission-catalogue.ts';
import type { Registry } from './registry.ts';
import type { UndoLog } from './undo-log.ts';

/** A permission as two numbers. */
interface Wanted {
  readonly bit: number;
  /** The bit of what implies it, or -1. */
  readonly implier: number;
  /** Needed only when it has no bit to be found by. */
  readonly permission: Permission | undefined;
}

interface Indexed extends OrgReader {
  readonly users: Registry<User>;
  readonly permissions: PermissionCatalogue;
  readonly archive: Archive;
  readonly assignments: Assignments;
}

/**
 * The fast check. On a large org a check spends its time waiting for memory, so this works on numbers: a user's and a
 * set's index, and a permission's bit. It only finds which of a user's sets store the permission. Whatever takes a rule
 * to decide (a mute, a date, a session, an irregular permission) it leaves to the evaluator.
 */
export class CheckIndex implements Checks {
  readonly holdings: HoldingIndex;
  readonly grants: GrantIndex = new GrantIndex();
  /** The indexes of the sets that have ever needed activation. Not rolled back: a stale entry only causes one extra lookup. */
  readonly everSessionBased: Set<number> = new Set();
  readonly #state: Indexed;
  readonly #archive: Archive;
  readonly #held = new GroupRows();
  readonly #givers = new Givers();

  constructor(state: Indexed, undoLog: UndoLog) {
    this.#state = state;
    this.#archive = state.archive;
    this.holdings = new HoldingIndex(undoLog);
  }

  noteHistoryOf({ details, index }: PermissionSet): void {
    const changes = details.changesIn(ALL_POSITIONS);
    if (changes.some((position) => details.at(position)?.activationRequired)) this.everSessionBased.add(index);
  }

  allows(user: User, permission: Permission, moment: Moment, session: string | undefined): boolean {
    if (permission.isIrregular) return evaluate(this.#state, user, permission, moment, session);
    const wanted = { bit: permission.bit, implier: permission.impliedBy?.bit ?? -1, permission };
    return this.#check(user.index, wanted, moment, session);
  }

  allowsByName(username: string, text: string, moment: Moment, session: string | undefined): boolean | undefined {
    const { users, permissions } = this.#state;
    const user = users.placeOf(username);
    const bit = permissions.bitOf(text);
    if (user < 0 || bit === undefined) return undefined;
    const implier = permissions.implierOf(bit);
    return implier === IRREGULAR
      ? undefined
      : this.#check(user, { bit, implier, permission: undefined }, moment, session);
  }

  #check(user: number, wanted: Wanted, moment: Moment, session: string | undefined): boolean {
    const { position } = moment;
    if (position < this.#archive.horizon) return position > 0 && this.#checkArchived(user, wanted, moment, session);
    const candidates = this.grants.candidatesAt(position);
    const bit = candidates.rowInUse(wanted.bit);
    const implier = candidates.rowInUse(wanted.implier);
    if (bit < 0 && implier < 0) return false;
    const held = this.holdings;
    const version = held.versionAt(user, position);
    if (!held.isActive(version)) return false;
    const profile = held.profile(version);
    if (profile >= 0 && this.#gives(profile, wanted, position)) return true;
    const first = held.firstEntry(user, version);
    for (let entry = first, end = first + held.entryCount(version); entry < end; entry++) {
      const set = held.set(entry);
      const gives = held.isGroup(entry)
        ? this.#groupGives(set, wanted, position)
        : candidates.hasEither(bit, implier, set) && this.#gives(set, wanted, position);
      if (!gives) continue;
      if (!held.isDated(entry) && !this.everSessionBased.has(set)) return true;
      const { loaded } = (this.#state.users.all[user] as User).assignments as UserAssignments;
      if (inactiveReason(loaded[held.place(entry)] as Assignment, moment, session) === undefined) return true;
    }
    return false;
  }

  #groupGives(index: number, wanted: Wanted, position: Position): boolean {
    const composition = this.#state.allSets[index]?.composition?.at(position);
    if (composition === undefined) return false;
    const candidates = this.grants.candidatesAt(position);
    for (const member of composition.members) {
      if (!candidates.hasEither(wanted.bit, wanted.implier, member.index)) continue;
      if (this.#gives(member.index, wanted, position) && this.#passes(composition, member, wanted, position))
        return true;
    }
    return false;
  }

  #passes(group: Composition, member: PermissionSet, wanted: Wanted, position: Position): boolean {
    if (group.muting.length === 0) return true;
    const permission = wanted.permission ?? (this.#state.permissions.all[wanted.bit] as Permission);
    return passesThrough(this.#state, group, member, permission, position);
  }

  /** The same check on one segment, where a user's rows lie side by side, and so do a permission's. */
  #checkArchived(user: number, wanted: Wanted, moment: Moment, session: string | undefined): boolean {
    const { position } = moment;
    const segment = this.#archive.at(position);
    this.#held.read(segment.holdings, user, Infinity);
    const { cells, start, end, offset } = this.#held;
    const givers = this.#givers.find(segment, this.#state.allSets.length, wanted.bit, wanted.implier, position);
    for (let row = start; row < end; row += HOLDING.width) {
      const flaggedSet = cells[row + HOLDING.flaggedSet] as number;
      const set = flaggedSet >>> FLAG_BITS;
      if (!(flaggedSet & (NO_ACCESS | GROUP)) && !givers.has(set)) continue;
      if (!rowHoldsAt(cells[row + HOLDING.from] as Position, cells[row + HOLDING.to] as Position, position)) continue;
      if (flaggedSet & NO_ACCESS) return false;
      if (flaggedSet & GROUP && !this.#archivedGroupGives(set, wanted, position)) continue;
      if (!isAssignment(flaggedSet) || (!(flaggedSet & DATED) && !this.everSessionBased.has(set))) return true;
      if (inactiveReason(this.#state.assignments.ofHolding(segment, user, offset + row), moment, session) === undefined)
        return true;
    }
    return false;
  }

  #archivedGroupGives(index: number, wanted: Wanted, position: Position): boolean {
    const composition = this.#state.allSets[index]?.composition?.at(position);
    if (composition === undefined) return false;
    for (const member of composition.members) {
      if (this.#givers.has(member.index) && this.#passes(composition, member, wanted, position)) return true;
    }
    return false;
  }

  #gives(set: number, { bit, implier }: Wanted, position: Position): boolean {
    return this.#stores(set, bit, position) || (implier >= 0 && this.#stores(set, implier, position));
  }

  #stores(set: number, bit: number, position: Position): boolean {
    const { allSets, permissions } = this.#state;
    return (
      this.grants.stores(set, bit, position) ??
      (allSets[set] as PermissionSet).grants.has(permissions.all[bit] as Permission, position)
    );
  }
}
