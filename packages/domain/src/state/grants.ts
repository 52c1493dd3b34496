import type { Grants } from '../org/collections.ts';
import type { Catalogue, Permission } from '../permissions/catalogue.ts';
import { ALL_POSITIONS, lastAtMost, type Position, positionsIn, type Span } from '../time/moment.ts';
import type { Archive } from './archive/archive.ts';
import { GRANT, lastsBeyond, type SegmentTables } from './archive/segment-tables.ts';
import type { GrantIndex } from './grant-index.ts';
import type { UndoLog } from './undo-log.ts';

/** The positions of a grant, its revocation, the next grant and so on. A lone one, by far the commonest, has no list. */
type Switches = Position | Position[];

export interface GrantsContext {
  readonly index: GrantIndex;
  readonly archive: Archive;
  readonly permissions: Pick<Catalogue, 'all'>;
}

export class StoredGrants implements Grants {
  changedAt: Position = 0;
  /** Every position after the horizon at which it changed. */
  loadedChanges: Position[] = [];
  /** By bit, without the grants that were revoked up to the horizon. */
  readonly #switches = new Map<number, Switches>();
  readonly #index: GrantIndex;
  readonly #archive: Archive;
  readonly #permissions: Pick<Catalogue, 'all'>;
  readonly #set: number;

  /** `set` is `PermissionSet.index`. */
  constructor({ index, archive, permissions }: GrantsContext, set: number) {
    this.#index = index;
    this.#archive = archive;
    this.#permissions = permissions;
    this.#set = set;
  }

  has({ bit }: Permission, position: Position): boolean {
    if (this.#isArchived(position)) return this.#archive.at(position).stores(this.#set, bit, position);
    return this.#index.stores(this.#set, bit, position) ?? isOn(this.#switches.get(bit), position);
  }

  at(position: Position): Permission[] {
    const bits = this.#isArchived(position) ? this.#archivedBits(position) : this.#loadedBits(position);
    const { all } = this.#permissions;
    const stored: Permission[] = [];
    for (let nth = 0; nth < bits.length; nth++) stored.push(all[bits[nth] as number] as Permission);
    return stored;
  }

  hasDuring(permission: Permission, span: Span): boolean {
    const switches = this.#loadedOf(permission.bit);
    if (switches.some((from, nth) => nth % 2 === 0 && from < span.to && (switches[nth + 1] ?? Infinity) > span.from))
      return true;
    return this.#archive.during(span).some((segment) => {
      const { cells } = segment.grantsOfPermission;
      return segment
        .grantRows(this.#set, permission.bit)
        .some((row) => cells.at(row + GRANT.from) < span.to && lastsBeyond(cells.at(row + GRANT.to), span.from));
    });
  }

  switchesOf({ bit }: Permission, span: Span = ALL_POSITIONS): readonly Position[] {
    const archived = this.#archive.during(span).flatMap((segment) => this.#switchesIn(segment, bit));
    const loaded = this.#loadedOf(bit).filter((position) => position > this.#archive.horizon);
    return positionsIn(archived.concat(loaded), span);
  }

  lastSwitch({ bit }: Permission, position: Position): Position | undefined {
    const loaded = this.#loadedOf(bit);
    const last = loaded[lastAtMost(loaded, position)];
    if (last !== undefined) return last;
    for (const segment of this.#archive.backFrom(position)) {
      const { cells } = segment.grantsOfPermission;
      const row = segment.grantRows(this.#set, bit).findLast((each) => cells.at(each + GRANT.from) <= position);
      if (row === undefined) continue;
      const to = cells.at(row + GRANT.to);
      return lastsBeyond(to, position) ? cells.at(row + GRANT.from) : to;
    }
    return undefined;
  }

  changesIn(span: Span): Position[] {
    const archived = this.#archive
      .during(span)
      .flatMap(({ grantChanges }) => grantChanges.rows(this.#set).map((row) => grantChanges.cells.at(row)));
    return positionsIn(archived.length === 0 ? this.loadedChanges : archived.concat(this.loadedChanges), span);
  }

  /** Stores or removes each of the permissions; one that is so already is left alone. */
  set(undoLog: UndoLog, position: Position, permissions: Iterable<Permission>, on: boolean): void {
    const switched: number[] = [];
    for (const permission of permissions) {
      if (this.has(permission, Infinity) === on) continue;
      this.addSwitch(permission.bit, position);
      switched.push(permission.bit);
    }
    undoLog.assign(this.#index, 'changedAt', position);
    undoLog.assign<StoredGrants, 'changedAt'>(this, 'changedAt', position);
    undoLog.append(this.loadedChanges, position);
    undoLog.add(() => {
      for (const bit of switched) this.#undoSwitch(bit);
    });
  }

  addSwitch(bit: number, position: Position): void {
    const before = this.#switches.get(bit);
    let switches: Position[];
    if (before === undefined) switches = [position];
    else if (typeof before === 'number') switches = [before, position];
    else (switches = before).push(position);
    this.#switches.set(bit, before === undefined ? position : switches);
    this.#index.put(this.#set, bit, switches);
  }

  get loadedCount(): number {
    return this.#switches.size;
  }

  loadedSwitches(): [bit: number, switches: readonly Position[]][] {
    return Array.from(this.#switches, ([bit, switches]) => [bit, listOf(switches)]);
  }

  /** Like `loadedSwitches`, without a list for each bit. */
  forEachLoadedSwitch(visit: (bit: number, position: Position) => void): void {
    this.#switches.forEach((switches, bit) => {
      if (typeof switches === 'number') visit(bit, switches);
      else for (const position of switches) visit(bit, position);
    });
  }

  /** Drops what the archive has taken over, and puts the rest into the index, which must have been cleared. */
  forgetArchived(): void {
    const { horizon } = this.#archive;
    this.loadedChanges = positionsIn(this.loadedChanges, { from: horizon + 1, to: Infinity });
    for (const [bit, switches] of this.#switches) {
      const kept = typeof switches === 'number' ? [switches] : switches.slice((lastAtMost(switches, horizon) + 1) & ~1);
      if (kept.length === 0) this.#switches.delete(bit);
      else {
        if (typeof switches !== 'number') this.#switches.set(bit, kept.length === 1 ? (kept[0] as Position) : kept);
        this.#index.put(this.#set, bit, kept);
      }
    }
  }

  #isArchived(position: Position): boolean {
    return position < this.#archive.horizon && this.#archive.horizon > 0;
  }

  #loadedOf(bit: number): readonly Position[] {
    return listOf(this.#switches.get(bit) ?? []);
  }

  #loadedBits(position: Position): Uint32Array {
    const bits = new Uint32Array(this.#switches.size);
    let count = 0;
    this.#switches.forEach((switches, bit) => {
      if (isOn(switches, position)) bits[count++] = bit;
    });
    return bits.subarray(0, count).sort();
  }

  #archivedBits(position: Position): number[] {
    const { grantsOfSet } = this.#archive.at(position);
    const { cells } = grantsOfSet;
    return grantsOfSet
      .rows(this.#set)
      .filter((row) => cells.at(row + GRANT.from) <= position && lastsBeyond(cells.at(row + GRANT.to), position))
      .map((row) => cells.at(row + GRANT.key));
  }

  /** Those at the segment's own positions. */
  #switchesIn(segment: SegmentTables, bit: number): Position[] {
    const { cells } = segment.grantsOfPermission;
    return segment
      .grantRows(this.#set, bit)
      .flatMap((row) => [cells.at(row + GRANT.from), cells.at(row + GRANT.to)])
      .filter((position) => position > segment.after);
  }

  #undoSwitch(bit: number): void {
    const switches = this.#switches.get(bit);
    if (Array.isArray(switches) && switches.length > 1) switches.pop();
    else this.#switches.delete(bit);
    this.#reindex(bit);
  }

  #reindex(bit: number): void {
    this.#index.put(this.#set, bit, this.#loadedOf(bit));
  }
}

function listOf(switches: Switches): readonly Position[] {
  return typeof switches === 'number' ? [switches] : switches;
}

function isOn(switches: Switches | undefined, position: Position): boolean {
  if (typeof switches === 'number') return switches <= position;
  return switches !== undefined && (lastAtMost(switches, position) & 1) === 0;
}
