import { randomInt } from 'node:crypto';
import type { Position } from '@permledger/domain';

/**
 * Where each request id may be found in the log. Ids count for ever, so it keeps a 32-bit hash of each and not its
 * text, in a typed array: a tenth of a Map's memory, and no limit of 2^24 entries. The event itself settles a match.
 */
export class RequestIndex {
  /** Pairs of hash and position, with linear probing. Position 0 marks a free slot. */
  #slots = new Uint32Array(2 * 1024);
  #count = 0;
  /** Differs in every process, so that nobody can choose ids that collide. */
  readonly #seed = randomInt(2 ** 32);

  add(id: string, position: Position): void {
    // Half the slots stay free.
    if (++this.#count * 4 > this.#slots.length) this.#grow();
    this.#put(this.#hash(id), position);
  }

  /** The positions that may hold this id. A hash collision can add those of other ids. */
  candidates(id: string): Position[] {
    const slots = this.#slots;
    const hash = this.#hash(id);
    const found: Position[] = [];
    for (let at = this.#firstSlot(hash); slots[at + 1] !== 0; at = (at + 2) % slots.length) {
      if (slots[at] === hash) found.push(slots[at + 1] as Position);
    }
    return found;
  }

  #put(hash: number, position: Position): void {
    const slots = this.#slots;
    let at = this.#firstSlot(hash);
    while (slots[at + 1] !== 0) at = (at + 2) % slots.length;
    slots[at] = hash;
    slots[at + 1] = position;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Uint32Array(old.length * 2);
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] !== 0) this.#put(old[at] as number, old[at + 1] as Position);
    }
  }

  #firstSlot(hash: number): number {
    return (hash * 2) % this.#slots.length;
  }

  #hash(id: string): number {
    let hash = this.#seed;
    for (let index = 0; index < id.length; index++) {
      hash = Math.imul(hash ^ id.charCodeAt(index), 0x5bd1e995);
      hash ^= hash >>> 15;
    }
    return hash >>> 0;
  }
}
