import { LedgerError, PROBLEMS, quoted, type LedgerEvent, type ProblemCode } from '@permledger/domain';
import type { Operation, Outcome } from '../operation.ts';
import { Refusal } from '../refusal.ts';
import { digestOf } from './digest.ts';

export type WriteResult = { readonly outcome: Outcome<unknown> } | { readonly error: unknown };

export interface RequestKey {
  readonly id: string;
  readonly digest: string;
}

/**
 * The keys under which the outcome of an operation may be recorded. `own` is the id that its caller chose. `delivery`
 * names one Kafka message, so that its redelivery gets the same outcome even if the id itself must stay free.
 */
export function requestKeysOf(operation: Operation<unknown>): { own?: RequestKey; delivery?: RequestKey } {
  const { id, dryRun, recordRefusal, source } = operation;
  if (id === undefined || dryRun) return {};
  const own = { id, digest: digestOf(operation) };
  return recordRefusal ? { own, delivery: { id: `${id}@${source ?? 'kafka'}`, digest: own.digest } } : { own };
}

/** The answer to a request whose id is in the log. `first` is the first event of that earlier request's commit. */
export function answerRetry(first: LedgerEvent, id: string, digest: string): WriteResult {
  const { request, commit, commitEnd: position } = first;
  if (request?.digest !== digest) {
    const detail = `The id ${quoted(id)} was used at position ${commit} for a request with other content.`;
    return { error: new Refusal(new LedgerError('REQUEST_ID_REUSED', detail, { position: commit })) };
  }
  if (first.type === 'RequestRefused') {
    // A later release may have recorded a code that this one does not know.
    const code = Object.hasOwn(PROBLEMS, first.data.code) ? (first.data.code as ProblemCode) : 'INVALID_REQUEST';
    return { error: new Refusal({ code, message: first.data.detail, fields: {} }, position) };
  }
  return {
    outcome: {
      position,
      time: Date.parse(first.time),
      result: request.result,
      commit: first.type === 'RequestChangedNothing' ? undefined : commit,
      replayed: true,
      orgCreated: false,
    },
  };
}
