import type { Grants } from '../org/collections.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { lastAtMost, type Position, positionsIn, type Span } from '../time/moment.ts';
import type { GrantIndex } from './grant-index.ts';
import type { UndoLog } from './undo-log.ts';

export class StoredGrants implements Grants {
  /** Every position at which it changed. */
  readonly #changes: Position[] = [];
  /** A lone position, which is by far the commonest case, is kept without a list. */
  readonly #switches = new Map<Permission, Position | Position[]>();
  readonly #index: GrantIndex;
  readonly #set: number;

  /** `set` is `PermissionSet.index`. */
  constructor(index: GrantIndex, set: number) {
    this.#index = index;
    this.#set = set;
  }

  get changedAt(): Position {
    return this.#changes.at(-1) ?? 0;
  }

  has(permission: Permission, position: Position): boolean {
    return this.#index.stores(this.#set, permission.bit, position) ?? isOn(this.#switches.get(permission), position);
  }

  at(position: Position): Permission[] {
    const stored: Permission[] = [];
    for (const [permission, switches] of this.#switches) if (isOn(switches, position)) stored.push(permission);
    return stored;
  }

  hasEver(permission: Permission): boolean {
    return this.#switches.has(permission);
  }

  switchesOf(permission: Permission): readonly Position[] {
    const switches = this.#switches.get(permission) ?? [];
    return typeof switches === 'number' ? [switches] : switches;
  }

  lastSwitch(permission: Permission, position: Position): Position | undefined {
    const switches = this.switchesOf(permission);
    return switches[lastAtMost(switches, position)];
  }

  changesIn(span: Span): Position[] {
    return positionsIn(this.#changes, span);
  }

  /** Stores or removes each of the permissions; one that is so already is left alone. */
  set(undoLog: UndoLog, position: Position, permissions: Iterable<Permission>, on: boolean): void {
    const switched: Permission[] = [];
    for (const permission of permissions) {
      if (this.has(permission, Infinity) === on) continue;
      const before = this.#switches.get(permission);
      if (before === undefined) this.#switches.set(permission, position);
      else if (typeof before === 'number') this.#switches.set(permission, [before, position]);
      else before.push(position);
      this.#reindex(permission);
      switched.push(permission);
    }
    undoLog.assign(this.#index, 'changedAt', position);
    undoLog.append(this.#changes, position);
    undoLog.steps?.push(() => {
      for (const permission of switched) this.#undoSwitch(permission);
    });
  }

  #undoSwitch(permission: Permission): void {
    const switches = this.#switches.get(permission);
    if (Array.isArray(switches) && switches.length > 1) switches.pop();
    else this.#switches.delete(permission);
    this.#reindex(permission);
  }

  #reindex(permission: Permission): void {
    this.#index.put(this.#set, permission.bit, this.switchesOf(permission));
  }
}

function isOn(switches: Position | Position[] | undefined, position: Position): boolean {
  if (typeof switches === 'number') return switches <= position;
  return switches !== undefined && (lastAtMost(switches, position) & 1) === 0;
}
