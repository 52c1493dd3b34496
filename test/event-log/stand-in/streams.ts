import { EventEmitter } from 'node:events';

export interface StoredEvent {
  id: string;
  type: string;
  contentType: string;
  data: Uint8Array;
  metadata: Uint8Array;
}

export type ExpectedRevision = number | 'no_stream' | 'stream_exists' | 'any';

export type AppendResult =
  | { kind: 'success'; revision: number }
  | { kind: 'conflict'; current: number }
  | { kind: 'too-large' | 'tombstoned' };

/** One stream, by the server's rules. Revision -1 means that it has no events. */
export class Stream extends EventEmitter {
  readonly events: StoredEvent[] = [];
  /** `$tb`: earlier revisions are hidden. */
  firstVisible = 0;
  softDeleted = false;
  tombstoned = false;

  get head(): number {
    return this.events.length - 1;
  }

  append(expected: ExpectedRevision, events: StoredEvent[], maxAppendSize: number): AppendResult {
    const size = events.reduce(
      (sum, { data, metadata, type }) => sum + data.length + metadata.length + 2 * type.length,
      0,
    );
    if (size > maxAppendSize) return { kind: 'too-large' };
    if (this.tombstoned) return { kind: 'tombstoned' };

    const conflict = { kind: 'conflict', current: this.head } as const;
    if (expected === 'stream_exists' && this.head < 0) return conflict;
    const after = this.#revisionBefore(expected, events);
    if (after !== this.head) {
      // A repeat is recognised by its ids, never by its content.
      const repeated = events.every(({ id }, index) => this.events[after + 1 + index]?.id === id);
      return repeated ? { kind: 'success', revision: after + events.length } : conflict;
    }
    for (const event of events) this.events.push(event);
    this.softDeleted = false;
    this.emit('appended');
    return { kind: 'success', revision: this.head };
  }

  #revisionBefore(expected: ExpectedRevision, events: StoredEvent[]): number {
    if (typeof expected === 'number') return expected;
    if (expected === 'no_stream') return this.softDeleted ? this.head : -1;
    const known = this.events.findIndex(({ id }) => id === events[0]?.id);
    return known < 0 ? this.head : known - 1;
  }
}
