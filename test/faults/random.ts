import { hash } from 'node:crypto';

/** Choices that depend on a seed alone. Each lane has its own, so that timing does not change what it sends. */
export class Random {
  readonly #seed: string;
  #draws = 0;

  constructor(seed: string) {
    this.#seed = seed;
  }

  /** From 0 to `limit - 1`. */
  below(limit: number): number {
    return hash('sha256', `${this.#seed}/${this.#draws++}`, 'buffer').readUInt32BE() % limit;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.below(left.length), 1));
  }
}
