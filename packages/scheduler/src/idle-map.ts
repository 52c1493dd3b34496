export interface IdlePolicy {
  /** This many of the most recently used values are kept, however long ago that was. */
  readonly keep: number;
  readonly idleMs: number;
}

/** Values by name, of which the idle ones can be dropped. Using one reads no clock, since every request does it. */
export class IdleMap<Value> {
  readonly #entries = new Map<string, { readonly value: Value; isUsed: boolean; usedAt: number }>();

  get size(): number {
    return this.#entries.size;
  }

  values(): Value[] {
    return Array.from(this.#entries.values(), ({ value }) => value);
  }

  /** Does not count as a use. */
  peek(name: string): Value | undefined {
    return this.#entries.get(name)?.value;
  }

  use(name: string): Value | undefined {
    const entry = this.#entries.get(name);
    if (entry) entry.isUsed = true;
    return entry?.value;
  }

  /** It is idle until its first use. */
  set(name: string, value: Value): void {
    this.#entries.set(name, { value, isUsed: false, usedAt: -Infinity });
  }

  delete(name: string): void {
    this.#entries.delete(name);
  }

  /** Removes the idle values, and gives them. Call it regularly: a use is dated by the next call. */
  sweep(now: number, { keep, idleMs }: IdlePolicy, mayDrop: (value: Value) => boolean): Value[] {
    for (const entry of this.#entries.values()) {
      if (entry.isUsed) entry.usedAt = now;
      entry.isUsed = false;
    }
    const idle = [...this.#entries]
      .sort(([, a], [, b]) => (a.usedAt === b.usedAt ? 0 : b.usedAt - a.usedAt))
      .slice(keep)
      .filter(([, { value, usedAt }]) => now - usedAt >= idleMs && mayDrop(value));
    for (const [name] of idle) this.#entries.delete(name);
    return idle.map(([, { value }]) => value);
  }
}
