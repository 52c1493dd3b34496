import type { Permission } from '../permissions/catalogue.ts';
import { lastAtMost, type Position } from '../time/moment.ts';
import type { Journal } from './journal.ts';

const NO_BITS = new Int32Array(0);

/**
 * The permissions that one set has stored, at every position. Two bits a permission answer most questions
 * (is it stored now? was it ever?); only the rest search the positions at which it was switched on and off.
 */
export class Grants {
  /** Interleaved words, "now" then "ever", so that both lie in one cache line. */
  #bits = NO_BITS;
  changedAt: Position = 0;
  /** Every position at which it changed. */
  readonly changes: Position[] = [];
  /** A lone position, which is by far the commonest case, is kept without a list. */
  readonly #switches = new Map<Permission, Position | Position[]>();

  has(permission: Permission, position: Position): boolean {
    const { bit } = permission;
    const word = (bit >> 5) << 1;
    if (bit < 0 || word >= this.#bits.length) return false;
    if (position >= this.changedAt) return ((this.#bits[word] as number) & (1 << bit)) !== 0;
    if (((this.#bits[word + 1] as number) & (1 << bit)) === 0) return false;
    return isOn(this.#switches.get(permission), position);
  }

  /** In the order of first grant. */
  at(position: Position): Permission[] {
    const stored: Permission[] = [];
    for (const [permission, switches] of this.#switches) if (isOn(switches, position)) stored.push(permission);
    return stored;
  }

  hasEver(permission: Permission): boolean {
    return this.#switches.has(permission);
  }

  /** The positions at which it was granted, revoked, granted again and so on. */
  switchesOf(permission: Permission): readonly Position[] {
    const switches = this.#switches.get(permission) ?? [];
    return typeof switches === 'number' ? [switches] : switches;
  }

  /** The latest grant or revocation up to `position`. */
  lastSwitch(permission: Permission, position: Position): Position | undefined {
    const switches = this.switchesOf(permission);
    return switches[lastAtMost(switches, position)];
  }

  /** Stores or removes each of the permissions; one that is so already is left alone. */
  set(journal: Journal, position: Position, permissions: Iterable<Permission>, on: boolean): void {
    const switched: Permission[] = [];
    for (const permission of permissions) {
      if (this.has(permission, Infinity) === on) continue;
      const before = this.#switches.get(permission);
      if (before === undefined) this.#switches.set(permission, position);
      else if (typeof before === 'number') this.#switches.set(permission, [before, position]);
      else before.push(position);
      this.#flip(permission.bit);
      switched.push(permission);
    }
    journal.assign(this, 'changedAt', position);
    journal.append(this.changes, position);
    journal.steps?.push(() => {
      for (const permission of switched) this.#takeBack(permission);
    });
  }

  #takeBack(permission: Permission): void {
    const switches = this.#switches.get(permission);
    if (Array.isArray(switches) && switches.length > 1) switches.pop();
    else this.#switches.delete(permission);
    // The "ever" bit may stay on: it only decides whether the switches are worth a look.
    this.#flip(permission.bit);
  }

  #flip(bit: number): void {
    const word = (bit >> 5) << 1;
    if (word >= this.#bits.length) {
      const grown = new Int32Array(word + 2 + ((word >> 2) << 1));
      grown.set(this.#bits);
      this.#bits = grown;
    }
    this.#bits[word] = (this.#bits[word] as number) ^ (1 << bit);
    this.#bits[word + 1] = (this.#bits[word + 1] as number) | (1 << bit);
  }
}

function isOn(switches: Position | Position[] | undefined, position: Position): boolean {
  if (typeof switches === 'number') return switches <= position;
  return switches !== undefined && (lastAtMost(switches, position) & 1) === 0;
}
