interface Keyed<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
  delete(key: Key): unknown;
}

/**
 * Lets the command service decide on the real state and roll it back: after a refusal, a dry run or a failed append.
 * It records nothing until `mark` is called, so replaying a log costs nothing here.
 */
export class UndoLog {
  /** Undefined while not recording, so that `undoLog.steps?.push(...)` does not even build the step. */
  steps: (() => void)[] | undefined;

  mark(): number {
    this.steps ??= [];
    return this.steps.length;
  }

  rollBackTo(mark: number): void {
    for (const undo of this.steps?.splice(mark).reverse() ?? []) undo();
  }

  /** Makes everything so far final, and stops recording. */
  commit(): void {
    this.steps = undefined;
  }

  /** `map.set`, undoably. */
  put<Key, Value>(map: Keyed<Key, Value>, key: Key, value: Value): void {
    if (this.steps) {
      const before = map.get(key);
      this.steps.push(() => (before === undefined ? map.delete(key) : map.set(key, before)));
    }
    map.set(key, value);
  }

  /** `list.push`, undoably. */
  append<Item>(list: Item[], item: Item): void {
    list.push(item);
    this.steps?.push(() => list.pop());
  }

  /** `target[key] = value`, undoably. */
  assign<Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
    if (this.steps) {
      const before = target[key];
      this.steps.push(() => (target[key] = before));
    }
    target[key] = value;
  }
}

/** Records are read-only for everyone but the state, which made them. */
export function writable<Value>(value: Value): { -readonly [Key in keyof Value]: Value[Key] } {
  return value;
}
