import { definitionOf, type EventType, type LedgerEvent, type Position } from '@permledger/domain';
import type { OrgReader } from '@permledger/domain/org';
import type { Sections, Segment } from '@permledger/domain/storage';
import type { Steps } from '@permledger/scheduler';
import { EventHashes } from './event-hashes.ts';
import { PostingLists } from './posting-lists.ts';

/** The keys of each kind of list, in order. */
export type SavedKeys = Readonly<Record<string, readonly (string | number)[]>>;

/** Finds the positions of events by what they are about. The events themselves stay in the log. */
export class HistoryIndex {
  readonly byType: PostingLists<EventType>;
  /** By the id of a user, or of a set of any kind. */
  readonly byRecord: PostingLists<string>;
  /** By `Permission.bit`. */
  readonly byPermission: PostingLists<number>;
  /** By the actor's id, or the name of an actor without one. */
  readonly byActor: PostingLists<string>;
  readonly byOnBehalfOf: PostingLists<string>;
  readonly lists: PostingLists<string | number>[] = [];
  readonly #hashes: EventHashes;

  /** `segments` is the model's growing list of segments on disk. */
  constructor(segments: readonly Segment[]) {
    const lists = <Key extends string | number>(name: string): PostingLists<Key> => {
      const made = new PostingLists<Key>(name, segments);
      this.lists.push(made as PostingLists<string | number>);
      return made;
    };
    this.byType = lists('byType');
    this.byRecord = lists('byRecord');
    this.byPermission = lists('byPermission');
    this.byActor = lists('byActor');
    this.byOnBehalfOf = lists('byOnBehalfOf');
    this.#hashes = new EventHashes(segments);
  }

  /** After `evolve`, and in log order. */
  add(event: LedgerEvent, state: OrgReader): void {
    const { position } = event;
    const data: Record<string, unknown> = event.data;
    this.#hashes.add(event.hash);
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
  holds({ position, hash }: Pick<LedgerEvent, 'position' | 'hash'>): boolean {
    const known = this.hashAt(position);
    return known !== '' && hash.startsWith(known);
  }

  /** The first half of the event's hash. Empty for a position that has no event. */
  hashAt(position: Position): string {
    return this.#hashes.at(position);
  }

  /** What is in memory, up to that position: for a segment, or for a snapshot. */
  *sections(through: Position): Steps<Sections> {
    const sections: Sections = {};
    for (const part of [this.#hashes, ...this.lists]) {
      sections[part.name] = part.table(through);
      yield;
    }
    return sections;
  }

  keys(): SavedKeys {
    return Object.fromEntries(this.lists.map((lists) => [lists.name, [...lists.keys()]]));
  }

  forget(through: Position): void {
    for (const part of [this.#hashes, ...this.lists]) part.forget(through);
  }

  load(keys: SavedKeys, sections: Sections): void {
    this.#hashes.load(sections[this.#hashes.name] as Uint32Array);
    for (const lists of this.lists) lists.load(keys[lists.name] ?? [], sections[lists.name] as Uint32Array);
  }
}
