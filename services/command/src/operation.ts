import type { Credential } from '@permledger/auth';
import type { Instant, Position, WriteOptions } from '@permledger/domain';
import type { Note } from '@permledger/domain/access';
import type { AccessChange, Violation } from '@permledger/domain/audit';
import type { Draft } from '@permledger/domain/commits';

/** Who asks. The org's command topic acts as the user named by `SetKafkaUser`. */
export type Caller = Credential | { readonly kind: 'kafka'; readonly org: string };

/** One write: commands, an import, Salesforce DML, a revert or a new token. It becomes one commit, or nothing. */
export interface Operation<Result> extends WriteOptions {
  /**
   * What is asked for, as JSON. With `reason`, `onBehalfOf` and `expectedPosition` it tells a retry from another request that has the same
   * `id`. Read only when there is an `id`.
   */
  readonly content?: unknown;
  /** Where the change came from, such as a git commit or a Kafka offset. */
  readonly source?: string | undefined;
  /** A delegate may preview it without ViewSetup. Set it only if the result reveals nothing beyond the operation's own changes. */
  readonly isDelegable?: boolean;
  /** Record a refusal under `id`, so that a redelivery is refused too. */
  readonly recordRefusal?: boolean;
  /** When it happened. Without `late`, it is honoured only while the org is being created; else the time is now. */
  readonly time?: Instant | undefined;
  /**
   * Lets `time` reach back to the org's last commit, and says what becomes of an earlier one: a refusal, or a commit at
   * that commit's time which keeps `occurredAt`. Such a change has only the author that `onBehalfOf` names.
   */
  readonly late?: 'refuse' | 'record' | undefined;
  /** For `submitInOrder`: the errors after which the operations that follow this one still go ahead. */
  readonly mayFailWith?: (error: unknown) => boolean;
  /**
   * Checks the actor's rights and records events on the draft, or throws a LedgerError. It may run more than once, so it
   * must change nothing but the draft. With an `id` the result is stored as JSON, for retries. Long work may be
   * async, to let reads through; the org's other writes wait for it.
   */
  decide(draft: Draft): Result | Promise<Result>;
}

/** An accepted operation, which is durable unless it was a dry run. A refusal is a rejected promise. */
export interface Outcome<Result> {
  /** The end of its commit, or the head of the log if it wrote nothing. */
  readonly position: Position;
  readonly time: Instant;
  readonly result: Result;
  /** The position of its first event, if it changed anything. */
  readonly commit?: Position;
  /** This is the stored answer to an earlier request with the same id. */
  readonly replayed: boolean;
  /** This write created the org. */
  readonly orgCreated: boolean;
  /** For a dry run: who would gain or lose what. */
  readonly changes?: AccessChange[];
  readonly changesOmitted?: boolean;
  /** For a dry run or an import: the violations of policies that it creates. */
  readonly violations?: Violation[] | undefined;
  readonly moreViolations?: number | undefined;
  /** What a dry run cannot tell, and the permissions of a new policy that the org does not know. */
  readonly notes?: Note[] | undefined;
}
