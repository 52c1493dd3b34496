import { allows } from '../access/check.ts';
import { decide } from '../commands/decide.ts';
import type { Draft } from '../commands/draft.ts';
import { type Command, type CommandResult, commandSchema } from '../commands/schema.ts';
import { OrgAggregate } from '../commits/aggregate.ts';
import { LedgerError } from '../errors/ledger-error.ts';
import { validate } from '../errors/validate.ts';
import { definitionOf, type DomainEvent } from '../events/catalogue.ts';
import { type LedgerEvent, SYSTEM_ACTOR } from '../events/envelope.ts';
import { recordDueTimers } from '../features/assignments/events.ts';
import { administratorOf } from '../features/org/administrator.ts';
import { ADMIN_USERNAME, BOOTSTRAP_REASON, bootstrapOrg } from '../features/org/bootstrap.ts';
import { mintOrgId } from '../ids/salesforce-id.ts';
import { nameAt } from '../org/collections.ts';
import { requireRecord, requireSet } from '../org/lookup.ts';
import type { PermissionSet, User } from '../org/records.ts';
import { formatInstant, type Instant, type Moment } from '../time/moment.ts';

export interface TestWrite {
  /** Default: the org's administrator. */
  actor?: string;
  reason?: string;
  onBehalfOf?: string;
}

/** A new org with the real rules, a clock that stands still until it is moved, and no log. */
export class TestOrg {
  readonly aggregate = new OrgAggregate();
  readonly state = this.aggregate.state;
  /** Every event as it would be stored, but with empty hashes. */
  readonly events: LedgerEvent[] = [];
  /** The events of the latest accepted write. */
  lastEvents: LedgerEvent[] = [];
  now: Instant;

  constructor(now: Instant = Date.UTC(2026, 0, 1)) {
    this.now = now;
    const orgId = mintOrgId(new Uint8Array(12).fill(1));
    const { events } = this.aggregate.record({ time: now }, (recording) => bootstrapOrg(recording, orgId, 'test'));
    this.#store(events, { actor: ADMIN_USERNAME, reason: BOOTSTRAP_REASON });
  }

  get moment(): Moment {
    return this.state.commits.present(this.now);
  }

  advance(milliseconds: number): this {
    this.now += milliseconds;
    return this;
  }

  /** One commit by the administrator. A refusal is thrown, and leaves nothing behind. */
  run(...commands: Command[]): CommandResult[] {
    return this.runWith({}, ...commands);
  }

  runWith(options: TestWrite, ...commands: Command[]): CommandResult[] {
    const valid = commands.map((command) => validate(commandSchema, command));
    return this.write((draft) => decide(draft, valid), options);
  }

  /** The error with which the commands are refused. Fails if they are accepted. */
  refusal(...commands: Command[]): LedgerError {
    try {
      this.run(...commands);
    } catch (error) {
      if (error instanceof LedgerError) return error;
      throw error;
    }
    throw new Error(`Accepted: ${JSON.stringify(commands)}`);
  }

  /** One commit of whatever `record` puts on the draft, as an import makes. */
  write<Result>(record: (draft: Draft) => Result, options: TestWrite = {}): Result {
    const actor = options.actor ? this.user(options.actor) : administratorOf(this.state, this.moment)!;
    const header = { ...options, actor: nameAt(actor), actorId: actor.id };
    const { events, result } = this.aggregate.decide<Result>(actor, { time: this.moment.instant }, record);
    this.#store(events, header);
    return result;
  }

  /** Records the starts and expiries that are due, as the timer does. */
  tick(): void {
    const { events } = this.aggregate.record({ time: this.moment.instant }, (timers) => recordDueTimers(timers));
    this.#store(events, { actor: SYSTEM_ACTOR });
  }

  user(reference: string): User {
    return requireRecord(this.state.users, 'user', reference);
  }

  set(reference: string): PermissionSet {
    return requireSet(this.state, reference);
  }

  /** What the set stores now, sorted. */
  stored(reference: string): string[] {
    return this.set(reference)
      .grants.at(Infinity)
      .map(({ text }) => text)
      .sort();
  }

  can(user: string, permission: string, session?: string): boolean {
    return allows(this.state, this.user(user), this.state.permissions.resolve(permission), this.moment, session);
  }

  #store(events: readonly DomainEvent[], header: TestWrite & { actor: string }): void {
    const commit = this.events.length + 1;
    this.lastEvents = events.map((event, index) => {
      const place = { position: commit + index, commit, commitEnd: this.state.position };
      const stored = {
        hash: '',
        previousHash: '',
        version: definitionOf(event.type).version,
        ...place,
        time: formatInstant(this.state.commits.headTime),
      };
      return JSON.parse(JSON.stringify({ ...stored, ...header, ...event })) as LedgerEvent;
    });
    for (const event of this.lastEvents) this.events.push(event);
  }
}
