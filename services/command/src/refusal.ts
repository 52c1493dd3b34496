import { LedgerError, type Position, type ProblemCode } from '@permledger/domain';

/** An operation that the org's rules refused, as opposed to one that failed before it could be decided. */
export class Refusal extends LedgerError {
  /** Where the log records it, for an operation that asked for that. */
  readonly position: Position | undefined;

  constructor({ code, message, fields }: Pick<LedgerError, 'code' | 'message' | 'fields'>, position?: Position) {
    super(code, message, fields);
    this.position = position;
  }
}

/** Anything else that `submit` rejects with may pass, so the operation should be sent again. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Refusal;
}

export function hasCode(error: unknown, ...anyOf: ProblemCode[]): boolean {
  return error instanceof LedgerError && anyOf.includes(error.code);
}
