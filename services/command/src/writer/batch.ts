import { randomBytes } from 'node:crypto';
import { authenticate, type Principal, requireWritable } from '@permledger/auth';
import {
  type Attribution,
  type DomainEvent,
  formatInstant,
  type Instant,
  LedgerError,
  type LedgerEvent,
  mintOrgId,
  type Position,
  quoted,
  type RequestRecord,
  SYSTEM_ACTOR,
} from '@permledger/domain';
import { holdsRight, mayWrite, type Note, requirePreviewDelegated, requireRight } from '@permledger/domain/access';
import {
  definedPolicyNotes,
  previewChanges,
  previewNotes,
  type ViolationsMade,
  violationsMadeBy,
} from '@permledger/domain/audit';
import {
  BOOTSTRAP_REASON,
  bootstrapOrg,
  type CommitTime,
  type Draft,
  type OrgAggregate,
  recordDueTimers,
  RequestChangedNothing,
  RequestRefused,
} from '@permledger/domain/commits';
import { isDelegate, nameAt, type OrgReader, tokensOf, type User } from '@permledger/domain/org';
import { type Commit, sealInSteps } from '@permledger/event-log';
import { stepsInSlices } from '@permledger/scheduler';
import type { Caller, Operation, Outcome } from '../operation.ts';
import { Refusal } from '../refusal.ts';
import type { BatchTime } from './commit-clock.ts';
import { commitTimeOf } from './dating.ts';
import type { Logger } from './environment.ts';
import type { Replica } from './replica.ts';
import { answerRetry, type RequestKey, requestKeysOf, type WriteResult } from './retry.ts';

/** Caps a commit of starts and expiries, so that thousands of them at once do not exceed a store's size limit. */
const TIMERS_PER_COMMIT = 500;

type Author = Omit<Attribution, 'time' | 'recordedAt' | 'occurredAt'>;

/**
 * Operations decided one after another on the org's state, and their commits, for one append. No result counts until
 * the batch is stored, not even a refusal: it may rest on an earlier operation of the batch.
 */
export class WriteBatch {
  readonly commits: Commit[] = [];
  /** The length of the commits' lines. */
  size: number = 0;
  readonly #replica: Replica;
  readonly #aggregate: OrgAggregate;
  readonly #state: OrgReader;
  readonly #now: Instant;
  readonly #clock: Instant | undefined;
  readonly #logger: Logger;
  readonly #rollBack: () => void;
  readonly #requests = new Map<string, LedgerEvent>();
  /**
   * The end of this batch's commit of starts and expiries. No caller can have known it, so `expectedPosition` must
   * allow for it.
   */
  #timersEnd: Position | undefined;

  constructor(replica: Replica, { now, clock }: BatchTime, logger: Logger) {
    this.#replica = replica;
    this.#aggregate = replica.aggregate;
    this.#state = replica.state;
    this.#now = now;
    this.#clock = clock;
    this.#logger = logger;
    this.#rollBack = replica.aggregate.savepoint();
  }

  /** Records the starts and expiries that have come, and says whether that was all of them. Call it first. */
  async recordTimers(): Promise<boolean> {
    // A commit at the present time would end the dates of a history import that is under way.
    if (this.#state.acceptsPastDates) return true;
    const when = { time: this.#now };
    const timers = this.#aggregate.record(when, (recording) => recordDueTimers(recording, TIMERS_PER_COMMIT));
    if (timers.events.length > 0) {
      await this.#seal(timers.events, when, { actor: SYSTEM_ACTOR });
      this.#timersEnd = this.#state.position;
    }
    return timers.events.length < TIMERS_PER_COMMIT;
  }

  /** Throws only if the log cannot be read, which fails the whole batch. */
  async decide(caller: Caller, operation: Operation<unknown>): Promise<WriteResult> {
    let principal: Principal | undefined;
    try {
      principal = this.#authenticate(caller);
      if (principal && !operation.dryRun) requireWritable(principal);
    } catch (error) {
      return { error };
    }
    const actor = principal?.user;

    const { own, delivery } = requestKeysOf(operation);
    for (const key of [delivery, own]) {
      const first = key && (this.#requests.get(key.id) ?? (await this.#replica.findRequest(key.id)));
      if (first) return answerRetry(first, key.id, key.digest);
    }
    // An id is used up for the whole org, so a caller without rights could otherwise block an administrator's request.
    const request = own && (this.#mayWrite(actor) ? own : delivery);
    if (!actor && caller.kind === 'kafka') {
      const detail = `The org ${quoted(caller.org)} has named no user for commands from Kafka.`;
      return { error: new LedgerError('UNAUTHENTICATED', detail) };
    }

    const rollBack = this.#savepoint();
    try {
      return { outcome: await this.#accept(caller, principal, operation, request, rollBack) };
    } catch (error) {
      rollBack();
      if (!operation.recordRefusal) return { error: error instanceof LedgerError ? new Refusal(error) : error };
      const refusal = error instanceof LedgerError ? error : this.#reportBug(error);
      if (!request || !principal) return { error: new Refusal(refusal) };
      const when = { time: this.#now };
      const { events } = this.#aggregate.record(when, (recording) =>
        recording.record(RequestRefused, { code: refusal.code, detail: refusal.message }),
      );
      await this.#seal(events, when, attribute(caller, principal, operation), request);
      return { error: new Refusal(refusal, this.#state.position) };
    }
  }

  /** The commits are durable. */
  keep(): void {
    this.#replica.keep(this.commits);
  }

  discard(): void {
    this.#rollBack();
    this.#aggregate.commit();
  }

  /** Undefined for the local caller of an org that is yet to be created, and for Kafka without a user. */
  #authenticate(caller: Caller): Principal | undefined {
    const state = this.#state;
    if (caller.kind === 'kafka') {
      const user = tokensOf(state).kafkaUser.current;
      return user && { user };
    }
    if (caller.kind === 'local' && state.position === 0) return undefined;
    return authenticate(state, caller, { position: state.position, instant: this.#now });
  }

  /** The caller who creates an org has no user yet. */
  #mayWrite(actor: User | undefined): boolean {
    return !actor || mayWrite(this.#state, actor, { position: this.#state.position, instant: this.#now });
  }

  async #accept(
    caller: Caller,
    principal: Principal | undefined,
    operation: Operation<unknown>,
    request: RequestKey | undefined,
    rollBack: () => void,
  ): Promise<Outcome<unknown>> {
    const state = this.#state;
    this.#requirePosition(operation.expectedPosition);
    const dated = commitTimeOf(state, operation, this.#now);
    const when = this.#clock === undefined ? dated : { ...dated, clock: this.#clock };
    const { time } = when;
    const actor = principal?.user ?? (await this.#bootstrap(caller, when));
    if (operation.late && !operation.dryRun && state.timers.nextDue <= time) await this.#recordPastTimers(time);
    const author = attribute(caller, principal ?? { user: actor }, operation);
    const start = state.position + 1;

    let violations: ViolationsMade | undefined;
    let notes: Note[] | undefined;
    const { events, result } = await this.#aggregate.decide(actor, when, async (draft) => {
      // A preview shows other users' access.
      if (operation.dryRun && !(operation.isDelegable && isDelegate(state, actor, draft.before.position))) {
        requireRight(draft, 'ViewSetup');
      }
      draft.reason = operation.reason;
      const decided = await operation.decide(draft);
      if (operation.dryRun) requirePreviewDelegated(draft);
      if ((operation.dryRun || draft.isImport) && holdsRight(state, actor, 'ViewSetup', draft.before)) {
        violations = violationsMadeBy(state, draft.events, time);
      }
      notes = notesOn(draft, operation);
      if (draft.events.length === 0 && request) draft.record(RequestChangedNothing, {});
      return decided;
    });
    if (operation.dryRun || events.length === 0) {
      const preview = operation.dryRun ? await stepsInSlices(previewChanges(state, events, time)) : undefined;
      rollBack();
      return {
        position: state.position,
        time: this.#now,
        result,
        replayed: false,
        orgCreated: false,
        ...preview,
        ...violations,
        notes,
      };
    }
    await this.#seal(events, when, author, request && { id: request.id, digest: request.digest, result });
    const commit = events[0]?.type === 'RequestChangedNothing' ? undefined : start;
    return {
      position: state.position,
      time,
      result,
      commit,
      replayed: false,
      orgCreated: !principal,
      ...violations,
      notes,
    };
  }

  /** Records the starts and expiries up to a past instant, each at its own time, ahead of a commit dated then. */
  async #recordPastTimers(until: Instant): Promise<void> {
    const { commits, timers } = this.#state;
    for (let [next] = timers.due(until); next; [next] = timers.due(until)) {
      const when = { time: Math.max(next.at, commits.headTime), recordedAt: this.#now };
      const { events } = this.#aggregate.record(when, (recording) => recordDueTimers(recording, TIMERS_PER_COMMIT));
      await this.#seal(events, when, { actor: SYSTEM_ACTOR });
    }
  }

  #requirePosition(expected: Position | undefined): void {
    const { position } = this.#state;
    if (expected === undefined || expected === position) return;
    if (position === this.#timersEnd && expected === this.#replica.tip.position) return;
    const detail = `The log ends at position ${position}, not at ${expected}.`;
    throw new LedgerError('POSITION_CONFLICT', detail, { expectedPosition: expected, position });
  }

  /** A commit of its own, so that the first write can be reverted without the administrator. */
  async #bootstrap(caller: Caller, when: CommitTime): Promise<User> {
    const { events, result: admin } = this.#aggregate.record(when, (recording) =>
      bootstrapOrg(recording, mintOrgId(randomBytes(12)), this.#replica.org),
    );
    await this.#seal(events, when, attribute(caller, { user: admin }, { reason: BOOTSTRAP_REASON }));
    return admin;
  }

  async #seal(
    events: readonly DomainEvent[],
    when: CommitTime,
    author: Author,
    request?: RequestRecord,
  ): Promise<void> {
    const tip = this.commits.at(-1)?.tip ?? this.#replica.tip;
    const recordedAt = when.recordedAt === undefined ? undefined : formatInstant(when.recordedAt);
    const occurredAt = when.occurredAt === undefined ? undefined : formatInstant(when.occurredAt);
    const { actor, actorId, tokenId, identityId, onBehalfOf, reason, source } = author;
    const header = {
      time: formatInstant(when.time),
      recordedAt,
      occurredAt,
      actor,
      actorId,
      tokenId,
      identityId,
      onBehalfOf,
      reason,
      source,
      request,
    };
    const commit = await stepsInSlices(sealInSteps(tip, header, events));

    this.commits.push(commit);
    for (const line of commit.lines) this.size += line.length;
    const [first] = commit.events;
    if (first?.request) this.#requests.set(first.request.id, first);
  }

  #savepoint(): () => void {
    const rollBack = this.#aggregate.savepoint();
    const { size, commits } = this;
    const { length } = commits;
    return () => {
      rollBack();
      commits.length = length;
      this.size = size;
    };
  }

  /** A message that triggers a bug is refused permanently. Otherwise its redelivery would block every later message. */
  #reportBug(error: unknown): LedgerError {
    this.#logger.error({ err: error, org: this.#replica.org }, 'deciding a request failed');
    return new LedgerError('INTERNAL', 'The request could not be decided.');
  }
}

/** An import has warnings in their place. */
function notesOn(draft: Draft, { dryRun }: Operation<unknown>): Note[] | undefined {
  if (draft.isImport) return undefined;
  const notes = [...definedPolicyNotes(draft), ...(dryRun ? previewNotes(draft) : [])];
  return notes.length > 0 ? notes : undefined;
}

/** Call it before the operation, which may rename the actor. */
function attribute(
  caller: Caller,
  { user, tokenId, identityId }: Principal,
  { onBehalfOf, reason, source, late }: Pick<Operation<unknown>, 'onBehalfOf' | 'reason' | 'source' | 'late'>,
): Author {
  // Whoever loads a change from the past did not make it.
  onBehalfOf ??= caller.kind === 'local' && late === undefined ? caller.onBehalfOf : undefined;
  return { actor: nameAt(user), actorId: user.id, tokenId, identityId, onBehalfOf, reason, source };
}
