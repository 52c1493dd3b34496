import { holderOf, identify, type BearerCredential } from '@permledger/auth';
import {
  type CommandRequest,
  type CommandResult,
  type Instant,
  LedgerError,
  type LedgerEvent,
  LIMITS,
  type Position,
} from '@permledger/domain';
import { decide } from '@permledger/domain/commits';
import type { OrgReader } from '@permledger/domain/org';
import { orgName, readEvents } from '@permledger/event-log';
import { OrgIndex } from '@permledger/org-index';
import type { Commands } from './commands-port.ts';
import type { Caller, Operation, Outcome } from './operation.ts';
import { reportWhenDone, type WriteReport } from './write-report.ts';
import type { Environment } from './writer/environment.ts';
import type { OrgWriter } from './writer/org-writer.ts';
import { Ticker } from './writer/ticker.ts';
import { Writers } from './writer/writers.ts';

export type CommandServiceOptions = Pick<Environment, 'log'> & Partial<Environment>;

const SILENT = { warn: (): void => undefined, error: (): void => undefined };

/** Authenticates, decides and appends, with one writer for each org. Any number may share a log. */
export class CommandService implements Commands {
  readonly #environment: Environment;
  readonly #writers: Writers;
  #ticker: Ticker | undefined;
  #onWrite: ((report: WriteReport) => void) | undefined;
  #isClosed = false;

  constructor({
    log,
    index = new OrgIndex(),
    checkedClock,
    clock = Date.now,
    logger = SILENT,
    queuedWrites = LIMITS.queuedWrites,
  }: CommandServiceOptions) {
    this.#environment = { log, index, clock, checkedClock, logger, queuedWrites };
    this.#writers = new Writers(this.#environment);
  }

  get loadedOrgs(): number {
    return this.#writers.size;
  }

  now(): Instant {
    return this.#environment.clock();
  }

  /**
   * Starts the timer that records starts and expiries. Without it they are recorded with the next write. The timer
   * reads every org once, but not until `mayLoad` returns true, and unloads the idle ones.
   */
  start(mayLoad: () => boolean = () => true): void {
    if (!this.#isClosed) this.#ticker ??= new Ticker(this.#environment, this.#writers, mayLoad);
  }

  async submit<Result>(caller: Caller, operation: Operation<Result>): Promise<Outcome<Result>> {
    const write = this.#writerOf(caller.org).submit(caller, operation);
    if (this.#onWrite) reportWhenDone(write, caller, operation.dryRun === true, this.#onWrite);
    return write;
  }

  /** Submits operations that build on each other, to share appends. Once one fails, those after it fail with its error. */
  submitInOrder<Result>(
    caller: Caller,
    operations: readonly Operation<Result>[],
  ): Promise<PromiseSettledResult<Outcome<Result>>[]> {
    const writes = this.#writerOf(caller.org).submitInOrder(caller, operations);
    for (const write of writes) if (this.#onWrite) reportWhenDone(write, caller, false, this.#onWrite);
    return Promise.allSettled(writes);
  }

  /** Tells the listener how each write ends from now on. */
  onWrite(listener: (report: WriteReport) => void): void {
    this.#onWrite = listener;
  }

  /** For damage that was found in the store: the org's next write starts over from the log, and so meets it. */
  invalidate(org: string): Promise<void> {
    this.#environment.index.discard(org);
    return this.#writers.discard(org);
  }

  execute(
    caller: Caller,
    { id, reason, onBehalfOf, expectedPosition, dryRun, commands }: CommandRequest,
    { source, recordRefusal }: Pick<Operation<unknown>, 'source' | 'recordRefusal'> = {},
  ): Promise<Outcome<CommandResult[]>> {
    // The fields are copied one by one, here and in the writer, because an object spread costs as much as deciding a
    // command.
    return this.submit(caller, {
      id,
      reason,
      onBehalfOf,
      expectedPosition,
      dryRun,
      source,
      recordRefusal,
      isDelegable: true,
      content: commands,
      decide: (draft) => decide(draft, commands),
    });
  }

  async inspect<Result>(org: string, look: (state: OrgReader) => Result): Promise<Result> {
    return this.#writerOf(org).inspect(look);
  }

  /**
   * Reads only the events that are already durable. A decision may also see events of its own batch, which are not in
   * the log yet.
   */
  async storedEvents(org: string, positions: readonly Position[]): Promise<LedgerEvent[]> {
    const { log } = this.#environment;
    const head = await log.head(org);
    const stored = positions.filter((position) => position <= head.position);
    return readEvents(log, org, stored);
  }

  /** Turns an unknown token away before its body is read. The decision checks the token again, in order. */
  screen(credential: BearerCredential): Promise<void> | void {
    const replica = this.#writers.peek(credential.org)?.replica;
    if (replica && holderOf(replica.state, credential, { position: replica.tip.position, instant: this.now() }))
      return undefined;
    return this.inspect(credential.org, (state) => void identify(state, credential, state.commits.present(this.now())));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#ticker?.stop();
    await this.#writers.drain();
  }

  #writerOf(name: string): OrgWriter {
    if (this.#isClosed) throw new LedgerError('NOT_READY', 'The command service is stopping.');
    return this.#writers.use(this.#writers.peek(name) ? name : orgName(name));
  }
}
