import { Draft, type Fact, Recording, type RecordingTarget } from '../commands/draft.ts';
import { definitionOf, type DomainEvent, eventsOf } from '../events/catalogue.ts';
import type { LedgerEvent } from '../events/envelope.ts';
import { sourcesOf } from '../features/sources/state.ts';
import type { OrgReader } from '../org/reader.ts';
import type { User } from '../org/records.ts';
import { buildSegment } from '../state/archive/build-segment.ts';
import type { Sections, Segment } from '../state/archive/cells.ts';
import { OrgState } from '../state/org-state.ts';
import { loadSnapshot, type Snapshot, takeSnapshot } from '../state/snapshot/snapshot.ts';
import type { Instant, Position } from '../time/moment.ts';
import { checkCommit } from './checks.ts';

export interface CommitTime {
  readonly time: Instant;
  /** The present, if the commit is imported history and `time` lies in the past. */
  readonly recordedAt?: Instant | undefined;
  /** The present, if the log is dated ahead of the clock and `time` has to follow it. */
  readonly clock?: Instant | undefined;
  /** When the change really happened, if a newer commit kept it from being dated back so far. */
  readonly occurredAt?: Instant | undefined;
}

/** A closed commit, ready to be sealed into the log. With no events, nothing was committed. */
export interface Decided<Result> {
  readonly events: readonly DomainEvent[];
  readonly result: Result;
}

/**
 * One org, and the only two ways to change it: by the events of its log, or by deciding a new commit. The command
 * service and the projector each have their own.
 */
export class OrgAggregate {
  readonly #state = new OrgState();
  readonly state: OrgReader = this.#state;
  readonly #target: RecordingTarget = {
    state: this.#state,
    apply: (event) => this.#apply(event),
    savepoint: () => this.savepoint(),
  };

  /** Applies a stored event. Its commit becomes visible to reads with its last event. */
  evolve(event: LedgerEvent): void {
    const state = this.#state;
    if (event.position !== state.position + 1) {
      throw new RangeError(`Event ${event.position} cannot follow event ${state.position}`);
    }
    this.#apply(event);
    if (!event.reason?.trim()) state.noteMissingReason();
    if (event.position < event.commitEnd) return;
    const occurredAt = event.occurredAt === undefined ? undefined : Date.parse(event.occurredAt);
    this.#close(Date.parse(event.time), event.recordedAt !== undefined, occurredAt);
  }

  /**
   * Decides and closes one commit: `decide` records events as the actor, and then the commit-wide checks run. A refusal
   * is thrown, and leaves the org as it was.
   */
  decide<Result>(actor: User, when: CommitTime, decide: (draft: Draft) => Promise<Result>): Promise<Decided<Result>>;
  decide<Result>(actor: User, when: CommitTime, decide: (draft: Draft) => Result): Decided<Result>;
  decide(
    actor: User,
    when: CommitTime,
    decide: (draft: Draft) => unknown,
  ): Decided<unknown> | Promise<Decided<unknown>> {
    const draft = new Draft(this.#target, when.time, actor, when.recordedAt ?? when.clock);
    const isInTransaction = this.#state.undoLog.isRecording;
    const rollBack = this.savepoint();
    const accept = (result: unknown): Decided<unknown> => {
      if (draft.events.length > 0) checkCommit(draft);
      const decided = this.#finish(draft, when, result);
      if (!isInTransaction) this.commit();
      return decided;
    };
    const refuse = (error: unknown): never => {
      rollBack();
      if (!isInTransaction) this.commit();
      throw error;
    };
    try {
      const result = decide(draft);
      return result instanceof Promise ? result.then(accept).catch(refuse) : accept(result);
    } catch (error) {
      return refuse(error);
    }
  }

  /** Closes a commit that no rule can refuse: the org's first, the timer's, or the record of a refusal. */
  record<Result>(when: CommitTime, record: (recording: Recording) => Result): Decided<Result> {
    const recording = new Recording(this.#target, when.time);
    return this.#finish(recording, when, record(recording));
  }

  /** Opens a transaction, if none is open, and returns a function that rolls back to this point of it. */
  savepoint(): () => void {
    const { undoLog } = this.#state;
    const mark = undoLog.mark();
    return () => undoLog.rollBackTo(mark);
  }

  /** Ends the transaction, and keeps whatever was not rolled back. */
  commit(): void {
    this.#state.undoLog.commit();
  }

  /** Whether no commit and no transaction is open. The two methods below need that. */
  get isAtRest(): boolean {
    const { position, commits, undoLog } = this.#state;
    return position === commits.head && !undoLog.isRecording;
  }

  snapshot(): Snapshot {
    this.#requireRest();
    return takeSnapshot(this.#state);
  }

  /** Drops from memory what the next segment holds. Readers go on as before. */
  forget(segment: Segment): void {
    this.#requireRest();
    this.#state.forget(segment);
  }

  /** The segment that follows the last one forgotten, up to the end of a durable commit. */
  buildSegment(through: Position): Generator<void, Sections> {
    return buildSegment(this.#state, through);
  }

  /** Gives a new aggregate the state of a snapshot, with the segments that had been forgotten by then. */
  load(snapshot: Snapshot, segments: readonly Segment[]): Generator<void> {
    return loadSnapshot(this.#state, snapshot, segments);
  }

  #requireRest(): void {
    if (!this.isAtRest) throw new RangeError('A commit or a transaction is open.');
  }

  #apply({ type, data }: Fact): void {
    const definition = definitionOf(type);
    this.#state.advance();
    definition.apply(this.#state, data as Record<string, unknown>);
  }

  #finish<Result>(recording: Recording, when: CommitTime, result: Result): Decided<Result> {
    if (recording.events.length > 0) this.#close(when.time, when.recordedAt !== undefined, when.occurredAt);
    return { events: eventsOf(recording), result };
  }

  #close(time: Instant, isBackdated: boolean, occurredAt: Instant | undefined): void {
    if (occurredAt !== undefined) this.#state.set(sourcesOf(this.#state).occurrences, occurredAt);
    this.#state.closeCommit(time);
    if (!isBackdated) this.#state.stopAcceptingPastDates();
  }
}
