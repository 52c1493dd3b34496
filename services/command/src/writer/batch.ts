import { randomBytes } from 'node:crypto';
import { identify } from '@permledger/auth';
import {
  type Attribution,
  closeCommit,
  Draft,
  formatInstant,
  FOUNDING_REASON,
  foundOrg,
  type Instant,
  LedgerError,
  type LedgerEvent,
  mintOrgId,
  nameAt,
  type OrgState,
  type Position,
  previewChanges,
  quoted,
  recordDueTimers,
  Recording,
  type RequestRecord,
  requireLastingAdministrator,
  requireRight,
  SYSTEM_ACTOR,
  type User,
} from '@permledger/domain';
import { type Commit, sealInSteps } from '@permledger/event-log';
import { stepsInSlices } from '@permledger/scheduler';
import type { Caller, Operation, Outcome } from '../operation.ts';
import { Refusal } from '../refusal.ts';
import { digestOf } from './digest.ts';
import type { Logger } from './environment.ts';
import type { Replica } from './replica.ts';
import { answerRetry, type WriteResult } from './retry.ts';

/** So that a day on which thousands of assignments expire does not make a commit that some store refuses. */
const TIMERS_PER_COMMIT = 500;

type Author = Omit<Attribution, 'time' | 'recordedAt'>;
type RequestKey = { readonly id: string; readonly digest: string };

/**
 * Operations decided one after another on the org's state, and their commits, for one append. No result counts until
 * the batch is stored, not even a refusal: it may rest on an earlier operation of the batch.
 */
export class WriteBatch {
  readonly commits: Commit[] = [];
  /** The length of the commits' lines. */
  size: number = 0;
  readonly #replica: Replica;
  readonly #state: OrgState;
  readonly #now: Instant;
  readonly #logger: Logger;
  readonly #start: number;
  readonly #requests = new Map<string, LedgerEvent>();
  /** The end of the batch's own commit of starts and expiries, which no caller can have expected. */
  #timersEnd: Position | undefined;

  constructor(replica: Replica, now: Instant, logger: Logger) {
    this.#replica = replica;
    this.#state = replica.state;
    this.#now = now;
    this.#logger = logger;
    this.#start = this.#state.journal.mark();
  }

  /** Records the starts and expiries that have come, and says whether that was all of them. Call it first. */
  async recordTimers(): Promise<boolean> {
    // A commit at the present time would end the dates of a history import that is under way.
    if (this.#state.acceptsPastDates) return true;
    const timers = new Recording(this.#state, this.#now);
    recordDueTimers(timers, TIMERS_PER_COMMIT);
    if (timers.events.length > 0) {
      await this.#seal(timers, { actor: SYSTEM_ACTOR });
      this.#timersEnd = this.#state.position;
    }
    return timers.events.length < TIMERS_PER_COMMIT;
  }

  /** Throws only if the log cannot be read, which spoils the whole batch. */
  async decide(caller: Caller, operation: Operation<unknown>): Promise<WriteResult> {
    let actor: User | undefined;
    try {
      actor = this.#authenticate(caller);
    } catch (error) {
      return { error };
    }

    const { id, dryRun } = operation;
    const request = id === undefined || dryRun ? undefined : { id, digest: digestOf(operation) };
    const first = request && (this.#requests.get(request.id) ?? (await this.#replica.findRequest(request.id)));
    if (first) return answerRetry(first, request.id, request.digest);
    if (!actor && caller.kind === 'kafka') {
      const detail = `The org ${quoted(caller.org)} has named no user for commands from Kafka.`;
      return { error: new LedgerError('UNAUTHENTICATED', detail) };
    }

    const takeBack = this.#savepoint();
    try {
      return { outcome: await this.#accept(caller, actor, operation, request, takeBack) };
    } catch (error) {
      takeBack();
      if (!operation.recordRefusal) return { error: error instanceof LedgerError ? new Refusal(error) : error };
      const refusal = error instanceof LedgerError ? error : this.#reportBug(error);
      if (!request || !actor) return { error: new Refusal(refusal) };
      const recording = new Recording(this.#state, this.#now);
      recording.record('RequestRefused', { code: refusal.code, detail: refusal.message });
      await this.#seal(recording, attribute(caller, actor, operation), request);
      return { error: new Refusal(refusal, this.#state.position) };
    }
  }

  /** The commits are durable. */
  keep(): void {
    this.#state.journal.settle();
    for (const commit of this.commits) this.#replica.advance(commit);
  }

  discard(): void {
    this.#state.journal.rollBackTo(this.#start);
    this.#state.journal.settle();
  }

  /** Undefined for the local caller of an org that is yet to be founded, and for Kafka without a user. */
  #authenticate(caller: Caller): User | undefined {
    const state = this.#state;
    if (caller.kind === 'kafka') return state.kafkaUser;
    return caller.kind === 'local' && state.position === 0 ? undefined : identify(state, caller, state);
  }

  async #accept(
    caller: Caller,
    user: User | undefined,
    operation: Operation<unknown>,
    request: RequestKey | undefined,
    takeBack: () => void,
  ): Promise<Outcome<unknown>> {
    const state = this.#state;
    this.#requirePosition(operation.expectedPosition);
    const isDated = operation.time !== undefined && state.acceptsPastDates;
    const time = isDated ? Math.min(Math.max(operation.time, state.commits.headTime), this.#now) : this.#now;
    const actor = user ?? (await this.#found(caller, time, isDated));
    const author = attribute(caller, actor, operation);

    const draft = new Draft(state, time, actor, this.#now);
    // A preview shows other users' access.
    if (operation.dryRun) requireRight(draft, 'ViewSetup');
    const result = await operation.decide(draft);
    const hasChanged = draft.events.length > 0;
    if (hasChanged) requireLastingAdministrator(draft);

    if (operation.dryRun || (!hasChanged && !request)) {
      const preview = operation.dryRun ? await stepsInSlices(previewChanges(state, draft.events, time)) : undefined;
      takeBack();
      return { position: state.position, time: this.#now, result, replayed: false, founded: false, ...preview };
    }
    if (!hasChanged) draft.record('RequestChangedNothing', {});
    await this.#seal(draft, author, request && { id: request.id, digest: request.digest, result }, isDated);
    const commit = hasChanged ? draft.before.position + 1 : undefined;
    return { position: state.position, time, result, commit, replayed: false, founded: !user };
  }

  #requirePosition(expected: Position | undefined): void {
    const { position } = this.#state;
    if (expected === undefined || expected === position) return;
    if (position === this.#timersEnd && expected === this.#replica.tip.position) return;
    const detail = `The log ends at position ${position}, not at ${expected}.`;
    throw new LedgerError('POSITION_CONFLICT', detail, { expectedPosition: expected, position });
  }

  /** A commit of its own, so that the first write can be reverted without the administrator. */
  async #found(caller: Caller, time: Instant, isDated: boolean): Promise<User> {
    const founding = new Recording(this.#state, time);
    const admin = foundOrg(founding, mintOrgId(randomBytes(12)), this.#replica.org);
    await this.#seal(founding, attribute(caller, admin, { reason: FOUNDING_REASON }), undefined, isDated);
    return admin;
  }

  async #seal({ events, now }: Recording, author: Author, request?: RequestRecord, isDated = false): Promise<void> {
    const tip = this.commits.at(-1)?.tip ?? this.#replica.tip;
    const recordedAt = isDated ? formatInstant(this.#now) : undefined;
    const { actor, actorId, onBehalfOf, reason, source } = author;
    const header = { time: formatInstant(now), recordedAt, actor, actorId, onBehalfOf, reason, source, request };
    const commit = await stepsInSlices(sealInSteps(tip, header, events));

    closeCommit(this.#state, now, isDated);
    this.commits.push(commit);
    for (const line of commit.lines) this.size += line.length;
    const [first] = commit.events;
    if (first?.request) this.#requests.set(first.request.id, first);
  }

  #savepoint(): () => void {
    const mark = this.#state.journal.mark();
    const { size, commits } = this;
    const { length } = commits;
    return () => {
      this.#state.journal.rollBackTo(mark);
      commits.length = length;
      this.size = size;
    };
  }

  /** A message that meets a bug is refused for good, or it would block every message behind it. */
  #reportBug(error: unknown): LedgerError {
    this.#logger.error({ err: error, org: this.#replica.org }, 'deciding a request failed');
    return new LedgerError('INTERNAL', 'The request could not be decided.');
  }
}

/** Call it before the operation, which may rename the actor. */
function attribute(
  caller: Caller,
  actor: User,
  { onBehalfOf, reason, source }: Pick<Operation<unknown>, 'onBehalfOf' | 'reason' | 'source'>,
): Author {
  onBehalfOf ??= caller.kind === 'local' ? caller.onBehalfOf : undefined;
  return { actor: nameAt(actor), actorId: actor.id, onBehalfOf, reason, source };
}
