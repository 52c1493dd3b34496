import type { Commit, Tip } from '@permledger/event-log';

/** For all orgs together. What nobody takes, as in a process without a projector, is pushed out by later commits. */
const MOST_CHARACTERS = 1_000_000;

interface Batch {
  readonly org: string;
  readonly commits: readonly Commit[];
  readonly characters: number;
}

/** Passes durable commits from a process's writer to its projector, which then need not read, hash and parse them. */
export class Handover {
  #batches: Batch[] = [];
  #characters = 0;

  offer(org: string, commits: readonly Commit[]): void {
    let characters = 0;
    for (const { lines } of commits) for (const line of lines) characters += line.length;
    if (characters === 0 || characters > MOST_CHARACTERS) return;
    this.#batches.push({ org, commits, characters });
    this.#characters += characters;
    while (this.#characters > MOST_CHARACTERS) this.#characters -= this.#batches.shift()?.characters ?? 0;
  }

  /** The commits that follow this very tip, as far as they go without a gap. They are given once. */
  take(org: string, tip: Tip): Commit[] {
    const taken: Commit[] = [];
    let { hash } = tip;
    for (const batch of this.#batches) {
      if (batch.org !== org) continue;
      for (const commit of batch.commits) {
        if (commit.events[0]?.previousHash !== hash) continue;
        taken.push(commit);
        ({ hash } = commit.tip);
      }
    }
    if (taken.length > 0) this.discard(org);
    return taken;
  }

  discard(org: string): void {
    this.#batches = this.#batches.filter((batch) => batch.org !== org);
    this.#characters = this.#batches.reduce((sum, { characters }) => sum + characters, 0);
  }
}
