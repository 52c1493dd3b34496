import type { EventType, LedgerEvent, OrgState } from '@permledger/domain';
import { PostingLists } from './postings.ts';

/** Half of each hash: too much to forge, and 16 MB for a million events. */
const HASH_BYTES = 16;

/** The members of an event's data that name a user, a set, a group or a profile. */
interface Mentions {
  readonly userId?: string;
  readonly setId?: string;
  readonly groupId?: string;
  readonly profileId?: string;
  readonly previousProfileId?: string;
}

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
  add(event: LedgerEvent, state: OrgState): void {
    const { position, data } = event;
    this.#keepHash(event);
    this.byType.add(event.type, position);
    this.byActor.add(event.actorId ?? event.actor, position);
    if (event.onBehalfOf !== undefined) this.byOnBehalfOf.add(event.onBehalfOf, position);

    const { userId, setId, groupId, profileId, previousProfileId } = data as Mentions;
    for (const id of [userId, setId, groupId, profileId, previousProfileId]) {
      if (id !== undefined) this.byRecord.add(id, position);
    }
    const { permissions } = state;
    for (const text of permissionsIn(event)) {
      this.byPermission.add(permissions.bitOf(text) ?? permissions.resolve(text).bit, position);
    }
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

const NONE: readonly string[] = [];

function permissionsIn({ type, data }: LedgerEvent): readonly string[] {
  if (type === 'PermissionSetAssigned' || type === 'AssignmentRevoked') return NONE;
  if ('customPermissionId' in data) return [`custom:${data.name}`];
  return 'permissions' in data && 'setId' in data ? (data.permissions as string[]) : NONE;
}
