import { allows } from '../access/evaluator.ts';
import { decide } from '../commands/decide.ts';
import { Draft, Recording } from '../commands/draft.ts';
import { recordDueTimers } from '../commands/record/assignments.ts';
import { commandSchema, type Command, type CommandResult } from '../commands/schemas/index.ts';
import { LedgerError } from '../errors/ledger-error.ts';
import { validate } from '../errors/validate.ts';
import { EVENT_VERSION, SYSTEM_ACTOR, type LedgerEvent } from '../events/envelope.ts';
import { mintOrgId } from '../ids/salesforce-id.ts';
import {
  ADMIN_USERNAME,
  administratorOf,
  FOUNDING_REASON,
  foundOrg,
  requireLastingAdministrator,
} from '../rights/administrator.ts';
import { closeCommit } from '../state/evolve.ts';
import { requireRecord, requireSet } from '../state/lookup.ts';
import { OrgState } from '../state/org-state.ts';
import { nameAt, type PermissionSet, type User } from '../state/records.ts';
import { formatInstant, type Instant, type Moment } from '../time/moment.ts';

export interface TestWrite {
  /** Default: the org's administrator. */
  actor?: string;
  reason?: string;
  onBehalfOf?: string;
}

/** A founded org with the real rules, a clock that stands still until it is moved, and no log. */
export class TestOrg {
  readonly state = new OrgState();
  /** Every event as it would be stored, but with empty hashes. */
  readonly events: LedgerEvent[] = [];
  /** The events of the latest accepted write. */
  lastEvents: LedgerEvent[] = [];
  now: Instant;

  constructor(now: Instant = Date.UTC(2026, 0, 1)) {
    this.now = now;
    const founding = new Recording(this.state, now);
    foundOrg(founding, mintOrgId(new Uint8Array(12).fill(1)), 'test');
    this.#commit(founding, { actor: ADMIN_USERNAME, reason: FOUNDING_REASON });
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
    const draft = new Draft(this.state, this.moment.instant, actor);
    const takeBack = draft.savepoint();
    try {
      const result = record(draft);
      requireLastingAdministrator(draft);
      this.#commit(draft, header);
      return result;
    } catch (error) {
      takeBack();
      throw error;
    } finally {
      this.state.journal.settle();
    }
  }

  /** Records the starts and expiries that are due, as the timer does. */
  tick(): void {
    const timers = new Recording(this.state, this.moment.instant);
    recordDueTimers(timers);
    this.#commit(timers, { actor: SYSTEM_ACTOR });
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

  #commit({ events, now }: Recording, header: TestWrite & { actor: string }): void {
    const commit = this.events.length + 1;
    this.lastEvents = events.map((event, index) => {
      const place = { position: commit + index, commit, commitEnd: this.state.position };
      const stored = { hash: '', previousHash: '', version: EVENT_VERSION, ...place, time: formatInstant(now) };
      return JSON.parse(JSON.stringify({ ...stored, ...header, ...event })) as LedgerEvent;
    });
    for (const event of this.lastEvents) this.events.push(event);
    if (events.length > 0) closeCommit(this.state, now);
  }
}
