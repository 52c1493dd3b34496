/** The callbacks that watch each org for appends. */
export class Watchers {
  readonly #byOrg = new Map<string, Set<{ wake: () => void }>>();

  get orgs(): string[] {
    return [...this.#byOrg.keys()];
  }

  add(org: string, wake: () => void): () => void {
    const watcher = { wake };
    const watchers = this.#byOrg.get(org) ?? new Set();
    this.#byOrg.set(org, watchers.add(watcher));
    return () => {
      if (watchers.delete(watcher) && watchers.size === 0) this.#byOrg.delete(org);
    };
  }

  wake(org: string): void {
    // Watchers run asynchronously, so that an error in one cannot look like a failed append.
    for (const watcher of this.#byOrg.get(org) ?? []) queueMicrotask(watcher.wake);
  }

  wakeAll(): void {
    for (const org of this.#byOrg.keys()) this.wake(org);
  }

  clear(): void {
    this.#byOrg.clear();
  }
}
