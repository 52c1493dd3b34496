import type { Instant } from '@permledger/domain';
import type { HistoryStep } from '../sources/git/history.ts';

/** The commits of a git history, read only as far ahead as is asked for. */
export class GitQueue {
  readonly #steps: AsyncIterator<HistoryStep> | undefined;
  readonly #onRead: (step: HistoryStep) => void;
  readonly #waiting: HistoryStep[] = [];
  #isAtEnd = false;

  constructor(steps: AsyncIterable<HistoryStep> | undefined, onRead: (step: HistoryStep) => void) {
    this.#steps = steps?.[Symbol.asyncIterator]();
    this.#onRead = onRead;
  }

  /** The commits up to `time` that have not been taken. They stay in the queue. */
  async peek(time: Instant): Promise<HistoryStep[]> {
    while ((this.#waiting.at(-1)?.commit.time ?? -Infinity) <= time && (await this.#readOne()));
    return this.#waiting.filter(({ commit }) => commit.time <= time);
  }

  async *take(time: Instant): AsyncGenerator<HistoryStep> {
    while ((this.#waiting.length > 0 || (await this.#readOne())) && this.nextTime <= time) {
      yield this.#waiting.shift() as HistoryStep;
    }
  }

  /** Of the next commit that has been read. */
  get nextTime(): Instant {
    return this.#waiting[0]?.commit.time ?? Infinity;
  }

  async close(): Promise<void> {
    await this.#steps?.return?.();
  }

  async #readOne(): Promise<boolean> {
    const next = this.#isAtEnd ? undefined : await this.#steps?.next();
    if (!next || next.done) return !(this.#isAtEnd = true);
    this.#onRead(next.value);
    this.#waiting.push(next.value);
    return true;
  }
}
