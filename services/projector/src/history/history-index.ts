import { definitionOf, type EventType, type LedgerEvent } from '@permledger/domain';
import type { OrgReader } from '@permledger/domain/org';
import { PostingLists } from './postings.ts';

/** Keeps half of each hash, which is still infeasible to forge, and takes 16 MB for a million events. */
const HASH_BYTES = 16;

/** Finds the positions of events by what they are about. The events themselves stay in the log. */
export class HistoryIndex {
  readonly byType: PostingLists<EventType> = new PostingLists();
  /** By the id of a user, or of a set of any kind. */
  readonly byRecord: PostingLists<string> = new PostingLists();
  /** By `Permission.bit`. */
  readonly byPermission: PostingLists<number> = new PostingLists();
  /** By the actor's id, or the name of an actor without one. */
  readonly byActor: PostingLists<string> = new PostingLists();
  readonly byOnBehalfOf: PostingLists<string> = new PostingLists();
  #hashes = Buffer.alloc(1024 * HASH_BYTES);

  /** After `evolve`, and in log order. */
  add(event: LedgerEvent, state: OrgReader): void {
    const { position } = event;
    const data: Record<string, unknown> = event.data;
    this.#keepHash(event);
    this.byType.add(event.type, position);
    this.byActor.add(event.actorId ?? event.actor, position);
    if (event.onBehalfOf !== undefined) this.byOnBehalfOf.add(event.onBehalfOf, position);

    const { about, permissions } = definitionOf(event.type);
    for (const field of about) {
      const id = data[field];
      if (typeof id === 'string') this.byRecord.add(id, position);
    }
    if (permissions)
      for (const text of permissions(data)) this.byPermission.add(state.permissions.resolve(text).bit, position);
  }

  /** Whether this is the very event that was added at its position. */
  holds({ position, hash }: LedgerEvent): boolean {
    return hash.startsWith(this.hashAt(position));
  }

  hashAt(position: number): string {
    return this.#hashes.toString('hex', (position - 1) * HASH_BYTES, position * HASH_BYTES);
  }

  #keepHash({ position, hash }: LedgerEvent): void {
    if (position * HASH_BYTES > this.#hashes.length)
      this.#hashes = Buffer.concat([this.#hashes], this.#hashes.length * 2);
    // `Buffer.write` takes several times as long for so few bytes.
    for (let byte = 0, at = (position - 1) * HASH_BYTES; byte < HASH_BYTES; byte++) {
      this.#hashes[at + byte] = hexDigit(hash, byte * 2) * 16 + hexDigit(hash, byte * 2 + 1);
    }
  }
}

function hexDigit(hex: string, at: number): number {
  const code = hex.charCodeAt(at);
  return (code & 15) + (code >> 6) * 9;
}
