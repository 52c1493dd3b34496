import type { Commit, Head } from '@permledger/event-log';

/** For all orgs together. It is enough for the few thousand events by which the SOQL records may lag. */
const MOST_CHARACTERS = 4_000_000;

interface Batch {
  readonly org: string;
  readonly commits: readonly Commit[];
  readonly characters: number;
}

/** Keeps what a process's writer has lately sealed, so that its projector need not read, hash and parse that again. */
export class Handover {
  #batches: Batch[] = [];
  #characters = 0;

  /** Call it before the append, which readers may notice first. Commits that are never stored are never given out. */
  offer(org: string, commits: readonly Commit[]): void {
    let characters = 0;
    for (const { lines } of commits) for (const line of lines) characters += line.length;
    if (characters === 0 || characters > MOST_CHARACTERS) return;
    this.#batches.push({ org, commits, characters });
    this.#characters += characters;
    while (this.#characters > MOST_CHARACTERS) this.#characters -= this.#batches.shift()?.characters ?? 0;
  }

  has(org: string): boolean {
    return this.#batches.some((batch) => batch.org === org);
  }

  /**
   * The commits from one point of a log up to a later one, if it has them all. It follows the hashes back from `to`,
   * which the caller has seen in the log, so these are the very commits that were stored.
   */
  between(org: string, from: Head, to: Head): Commit[] | undefined {
    const found: Commit[] = [];
    let { position, hash } = to;
    for (let nth = this.#batches.length - 1; nth >= 0 && position > from.position; nth--) {
      const batch = this.#batches[nth] as Batch;
      if (batch.org !== org) continue;
      for (const commit of batch.commits.toReversed()) {
        const [first] = commit.events;
        if (!first || position <= from.position || commit.tip.position !== position || commit.tip.hash !== hash)
          continue;
        found.push(commit);
        [position, hash] = [first.position - 1, first.previousHash];
      }
    }
    return position === from.position && hash === from.hash ? found.reverse() : undefined;
  }

  discard(org: string): void {
    this.#batches = this.#batches.filter((batch) => batch.org !== org);
    this.#characters = this.#batches.reduce((sum, { characters }) => sum + characters, 0);
  }
}
