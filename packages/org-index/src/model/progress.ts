import type { Position } from '@permledger/domain';
import type { EventLog } from '@permledger/event-log';
import type { IndexProgress } from '../settings.ts';

const REPORT_EVERY_MS = 1000;
const COMMITS_PER_LOOK = 64;

/** Tells how far one catching up has come, if it takes long enough for anyone to wonder. */
export class ProgressReporter {
  readonly #log: EventLog;
  readonly #org: string;
  readonly #listener: ((progress: IndexProgress) => void) | undefined;
  #dueAt = performance.now() + REPORT_EVERY_MS;
  #commits = 0;
  #hasReported = false;
  #isOver = false;

  constructor(log: EventLog, org: string, listener: ((progress: IndexProgress) => void) | undefined) {
    this.#log = log;
    this.#org = org;
    this.#listener = listener;
  }

  reached(position: Position): void {
    if (!this.#listener || ++this.#commits % COMMITS_PER_LOOK !== 0 || performance.now() < this.#dueAt) return;
    this.#dueAt = performance.now() + REPORT_EVERY_MS;
    // The reading itself meets any fault of the log.
    this.#log.head(this.#org).then(
      (head) => this.#report(position, head.position),
      () => {},
    );
  }

  finish(position: Position): void {
    if (this.#hasReported) this.#report(position, position);
  }

  stop(): void {
    this.#isOver = true;
  }

  #report(position: Position, head: Position): void {
    if (this.#isOver) return;
    this.#hasReported = true;
    this.#listener?.({ org: this.#org, position, head });
  }
}
