import type { Position } from '../time/moment.ts';
import { BitMatrix, KEPT_COLUMNS } from './bit-matrix.ts';

// A slot is four numbers: the set's index plus one, the permission's bit, the position of the latest grant, and the
// position at which that was revoked. Position 0 stands for "none", and a slot that starts with 0 is free.
const SLOT = 4;
const BIT = 1;
const GRANTED = 2;
const REVOKED = 3;
/** Added to the bit in a slot when there were grants before the latest. */
const EARLIER = 0x40000000;

/**
 * Which set stores which permission, by `PermissionSet.index` and `Permission.bit`, without a look at either object.
 * One row of bits answers for all of a user's sets now. For the past, another rules out most of them, and a hash table
 * has the latest grant of the rest. `StoredGrants` has the whole history, and keeps this in step. It holds for the positions from the archive's horizon on.
 */
export class GrantIndex {
  #now = new BitMatrix();
  /** It may stay on after a roll-back: a stale bit only causes one extra lookup in the table. */
  #ever = new BitMatrix();
  /** From here on, every set stores what it stores now. */
  changedAt: Position = 0;
  #slots = new Uint32Array(64 * SLOT);
  #taken = 0;

  /** Empties it, with room for about that many grants. */
  clear(grants: number): void {
    this.#now = new BitMatrix();
    this.#ever = new BitMatrix();
    this.#slots = new Uint32Array(SLOT * 2 ** Math.ceil(Math.log2(64 + grants * 1.5)));
    this.#taken = 0;
  }

  /** By bit and set. What is off there, the set does not store at that position. */
  candidatesAt(position: Position): BitMatrix {
    return position >= this.changedAt ? this.#now : this.#ever;
  }

  /** Undefined in the rare case that only the whole history can say: before the latest of several grants. */
  stores(set: number, bit: number, position: Position): boolean | undefined {
    if (position >= this.changedAt && set < KEPT_COLUMNS) return this.#now.has(bit, set);
    if (!this.#ever.has(bit, set)) return false;
    const slots = this.#slots;
    const slot = this.#slotOf(set, bit);
    const granted = slots[slot + GRANTED] as Position;
    if (granted === 0) return false;
    if (position < granted) return (slots[slot + BIT] as number) >= EARLIER ? undefined : false;
    const revoked = slots[slot + REVOKED] as Position;
    return revoked === 0 || position < revoked;
  }

  /** `switches` are all the positions at which it was granted, revoked, granted again and so on. */
  put(set: number, bit: number, switches: readonly Position[]): void {
    const isOn = switches.length % 2 === 1;
    this.#now.put(bit, set, isOn);
    this.#ever.put(bit, set, true);
    // A quarter of the slots stay free.
    if (this.#taken * SLOT > this.#slots.length * 0.75) this.#rehash();
    const slots = this.#slots;
    const slot = this.#slotOf(set, bit);
    if (slots[slot] === 0) this.#taken++;
    slots[slot] = set + 1;
    slots[slot + BIT] = bit + (switches.length > 2 ? EARLIER : 0);
    slots[slot + GRANTED] = switches.at(isOn ? -1 : -2) ?? 0;
    slots[slot + REVOKED] = isOn ? 0 : (switches.at(-1) ?? 0);
  }

  /** The pair's slot, or the free one that it would take. */
  #slotOf(set: number, bit: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    const mixed = Math.imul(Math.imul(set, 0x9e3779b1) ^ bit, 0x85ebca6b);
    for (let slot = Math.imul(mixed ^ (mixed >>> 15), SLOT) & mask; ; slot = (slot + SLOT) & mask) {
      const found = slots[slot];
      if (found === 0 || (found === set + 1 && ((slots[slot + BIT] as number) & ~EARLIER) === bit)) return slot;
    }
  }

  /** Grants that were rolled back are dropped here, so dry runs do not grow the table for ever. */
  #rehash(): void {
    const old = this.#slots;
    this.#taken = 0;
    for (let from = 0; from < old.length; from += SLOT) if (old[from + GRANTED] !== 0) this.#taken++;
    const slots = (this.#slots = new Uint32Array(this.#taken * SLOT > old.length / 2 ? old.length * 2 : old.length));
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + GRANTED] === 0) continue;
      const to = this.#slotOf((old[from] as number) - 1, (old[from + BIT] as number) & ~EARLIER);
      for (let cell = 0; cell < SLOT; cell++) slots[to + cell] = old[from + cell] as number;
    }
  }
}
