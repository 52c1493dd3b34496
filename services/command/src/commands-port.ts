import type { CommandRequest, CommandResult } from '@permledger/domain';
import type { OrgReader } from '@permledger/domain/org';
import type { Caller, Operation, Outcome } from './operation.ts';

/** The way in for everything that writes. Operations of one org are decided in the order in which they are submitted. */
export interface Commands {
  /** Rejects with a LedgerError if the operation is refused, or if the log cannot be written. */
  submit<Result>(caller: Caller, operation: Operation<Result>): Promise<Outcome<Result>>;
  /** Submits the body of `POST /v1/commands`. */
  execute(
    caller: Caller,
    request: CommandRequest,
    options?: Pick<Operation<unknown>, 'source' | 'recordRefusal'>,
  ): Promise<Outcome<CommandResult[]>>;
  /** Looks at an org's current, durable state, without checking anyone's rights. Keep no reference to it. */
  inspect<Result>(org: string, look: (state: OrgReader) => Result): Promise<Result>;
  /** Finishes what is queued, and refuses anything new. */
  close(): Promise<void>;
}
