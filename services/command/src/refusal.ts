import { LedgerError, type Position, type ProblemCode } from '@permledger/domain';

/** An operation that the org's rules refused, as opposed to one that failed before it could be decided. */
export class Refusal extends LedgerError {
  /** The position at which the refusal is logged, if the operation asked for that. */
  readonly position: Position | undefined;

  constructor({ code, message, fields }: Pick<LedgerError, 'code' | 'message' | 'fields'>, position?: Position) {
    super(code, message, fields);
    this.position = position;
  }
}

/** Any other error from `submit` is transient, so the operation should be retried. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Refusal;
}

export function hasCode(error: unknown, ...anyOf: ProblemCode[]): boolean {
  return error instanceof LedgerError && anyOf.includes(error.code);
}
