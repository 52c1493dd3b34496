import type { Ledger } from '../../backfill/ledger.ts';
import type { ImportStepsRequest } from '../../batch/steps.ts';
import type { ImportedNames, SyncStart, SyncStatus } from '../../batch/sync.ts';

export type LedgerStatus = SyncStatus & { readonly position: number; readonly instant: string };

/** The routes that a sync calls. The typed client has them, on a data folder and against a server. */
export interface SyncedLedger extends Ledger {
  syncStatus(): Promise<LedgerStatus>;
  startSync(start: SyncStart): Promise<unknown>;
  importedNames(): Promise<ImportedNames>;
}

/** The ledger during one sync's turn. Its steps are refused once a later sync has started. */
export class LedgerTurn implements Ledger {
  readonly #ledger: SyncedLedger;
  readonly #start: SyncStart;
  readonly #onStarted: () => void;
  #starting: Promise<void> | undefined;

  constructor(ledger: SyncedLedger, start: SyncStart, onStarted: () => void) {
    this.#ledger = ledger;
    this.#start = start;
    this.#onStarted = onStarted;
  }

  /** A new org is dated by its oldest step, so there the first steps start the turn. */
  start(createAt?: string): Promise<void> {
    return (this.#starting ??= this.#ledger.startSync({ ...this.#start, createAt }).then(this.#onStarted));
  }

  importedHistory(): ReturnType<Ledger['importedHistory']> {
    return this.#ledger.importedHistory();
  }

  importPart(part: Parameters<Ledger['importPart']>[0]): ReturnType<Ledger['importPart']> {
    return this.#ledger.importPart(part);
  }

  async importSteps(request: ImportStepsRequest): ReturnType<Ledger['importSteps']> {
    await this.start(request.steps[0]?.time);
    return this.#ledger.importSteps({ ...request, sync: this.#start.readTo });
  }
}
