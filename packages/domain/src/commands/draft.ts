import type { z } from 'zod';
import { mintId } from '../ids/salesforce-id.ts';
import type { OrgReader } from '../org/reader.ts';
import type { User } from '../org/records.ts';
import type { Instant, Moment } from '../time/moment.ts';

/** An event of any type. Rules do not know the catalogue, since its definitions use them to revert. */
export interface Fact {
  readonly type: string;
  readonly data: object;
}

/** What a recording needs of the org that it is made on. */
export interface RecordingTarget {
  readonly state: OrgReader;
  apply(event: Fact): void;
  savepoint(): () => void;
}

/** The events of one commit, as they are decided. Each is applied at once, so the next decision sees it. */
export class Recording {
  readonly state: OrgReader;
  /** The commit's time. */
  readonly now: Instant;
  readonly events: Fact[] = [];
  readonly #target: RecordingTarget;

  constructor(target: RecordingTarget, now: Instant) {
    this.#target = target;
    this.state = target.state;
    this.now = now;
  }

  /** The org with everything recorded so far. */
  get moment(): Moment {
    return { position: this.state.position, instant: this.now };
  }

  record<Schema extends z.ZodObject>({ type }: { type: string; data: Schema }, data: z.infer<Schema>): void {
    const event = { type, data };
    this.#target.apply(event);
    this.events.push(event);
  }

  /** An id for the record that the next event creates. It avoids those of other ledgers that an import has linked. */
  newId(prefix: string): string {
    for (let variant = 0; ; variant++) {
      const id = mintId(prefix, this.state.position + 1, variant);
      if (!this.state.salesforceIds.has(id)) return id;
    }
  }

  /** Returns a function that drops whatever is recorded from here on, for a request whose parts may fail one by one. */
  savepoint(): () => void {
    const rollBack = this.#target.savepoint();
    const { length } = this.events;
    return () => {
      rollBack();
      this.events.length = length;
    };
  }
}

/** A commit that a user asked for. */
export class Draft extends Recording {
  readonly actor: User;
  /** The org just before this commit. Rights are judged here, so a request cannot give itself the right it needs. */
  readonly before: Moment;
  /** The request's reason, for a rule that needs one. */
  reason: string | undefined;
  /** Set by an import. Commands enforce policies; imports record the facts. */
  isImport: boolean = false;

  /** `present` differs from `now` only for imported history, and after a commit that is dated ahead. */
  constructor(target: RecordingTarget, now: Instant, actor: User, present: Instant = now) {
    super(target, now);
    this.actor = actor;
    this.before = { position: target.state.position, instant: present, expiredBy: present < now ? now : undefined };
  }
}
