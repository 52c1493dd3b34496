import { hash as digest } from 'node:crypto';
import type { Position } from '@permledger/domain';
import {
  buildHashTable,
  type HashedPosition,
  positionsOfHash,
  type Sections,
  type Segment,
} from '@permledger/domain/storage';
import type { Steps } from '@permledger/scheduler';

const SECTION = 'requests';
const FIRST_SLOTS = 2 * 1024;

/**
 * Where each request id may be found in the log. Ids count for ever, so it keeps a 32-bit hash of each and not its
 * text. The event itself settles a match.
 */
export class RequestIndex {
  /** For the ids that are in no segment yet: pairs of hash and position, with linear probing. Position 0 marks a free slot. */
  #slots: Uint32Array = new Uint32Array(FIRST_SLOTS);
  #count = 0;
  readonly #segments: readonly Segment[];
  readonly #saltOf: () => string;
  #salt = '';

  /** The salt is the same in every process and differs between orgs. It is empty until the org has an event. */
  constructor(segments: readonly Segment[], saltOf: () => string) {
    this.#segments = segments;
    this.#saltOf = saltOf;
  }

  add(id: string, position: Position): void {
    this.#insert(this.#hash(id), position);
  }

  /** The positions that may hold this id. A hash collision can add those of other ids. */
  candidates(id: string): Position[] {
    const slots = this.#slots;
    const hash = this.#hash(id);
    const found = positionsOfHash(this.#segments, SECTION, hash);
    for (let at = this.#firstSlot(hash); slots[at + 1] !== 0; at = (at + 2) % slots.length) {
      if (slots[at] === hash) found.push(slots[at + 1] as Position);
    }
    return found;
  }

  *segmentSections(through: Position): Steps<Sections> {
    const own = this.#entries().filter(([, position]) => position <= through);
    return {
      [SECTION]: yield* buildHashTable(
        this.#segments,
        SECTION,
        own.sort(([, a], [, b]) => a - b),
      ),
    };
  }

  snapshotSections(): Sections {
    return { [SECTION]: this.#slots.slice() };
  }

  load(sections: Sections): void {
    this.#slots = (sections[SECTION] as Uint32Array).slice();
    this.#count = this.#entries().length;
  }

  forget(through: Position): void {
    const kept = this.#entries().filter(([, position]) => position > through);
    this.#slots = new Uint32Array(FIRST_SLOTS);
    this.#count = 0;
    for (const [hash, position] of kept) this.#insert(hash, position);
  }

  #entries(): HashedPosition[] {
    const slots = this.#slots;
    const entries: HashedPosition[] = [];
    for (let at = 0; at < slots.length; at += 2) {
      if (slots[at + 1] !== 0) entries.push([slots[at] as number, slots[at + 1] as Position]);
    }
    return entries;
  }

  #insert(hash: number, position: Position): void {
    // Half the slots stay free.
    if (++this.#count * 4 > this.#slots.length) this.#grow();
    this.#put(hash, position);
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

  /** A strong hash, so that ids which collide are as hard to find as by trying. */
  #hash(id: string): number {
    return parseInt(digest('sha256', (this.#salt ||= this.#saltOf()) + id).slice(0, 8), 16);
  }
}
