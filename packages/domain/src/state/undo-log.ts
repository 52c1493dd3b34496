interface Keyed<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
  delete(key: Key): unknown;
}

type Undo = (first: unknown, second: unknown, third: unknown) => void;

/** A step is a function and its three arguments. A large import has millions, and closures would take four times the memory. */
const STEP_CELLS = 4;
/** One array for all the steps would be copied again and again as it grew. */
const PAGE_CELLS = 4096 * STEP_CELLS;

function restoreEntry<Key, Value>(map: Keyed<Key, Value>, key: Key, before: Value | undefined): void {
  if (before === undefined) map.delete(key);
  else map.set(key, before);
}

function restoreField<Target, Key extends keyof Target>(target: Target, key: Key, before: Target[Key]): void {
  target[key] = before;
}

function dropLast(list: unknown[], other?: unknown[]): void {
  list.pop();
  other?.pop();
}

/**
 * Lets the command service decide on the real state and roll it back: after a refusal, a dry run or a failed append.
 * It records nothing until `mark` is called, so replaying a log costs nothing here.
 */
export class UndoLog {
  #fullPages: unknown[][] = [];
  /** Undefined while not recording. */
  #page: unknown[] | undefined;

  get isRecording(): boolean {
    return this.#page !== undefined;
  }

  mark(): number {
    this.#page ??= [];
    return this.#length;
  }

  rollBackTo(mark: number): void {
    while (this.#length > mark) {
      if (this.#page?.length === 0) this.#page = this.#fullPages.pop();
      const [undo, first, second, third] = this.#page?.splice(-STEP_CELLS) ?? [];
      (undo as Undo)(first, second, third);
    }
  }

  /** Makes everything so far final, and stops recording. */
  commit(): void {
    this.#page = undefined;
    this.#fullPages = [];
  }

  /** A roll-back will call `undo` with these arguments. */
  add(undo: () => void): void;
  add<A>(undo: (first: A) => void, first: A): void;
  add<A, B>(undo: (first: A, second: B) => void, first: A, second: B): void;
  add<A, B, C>(undo: (first: A, second: B, third: C) => void, first: A, second: B, third: C): void;
  add(undo: Undo, first?: unknown, second?: unknown, third?: unknown): void {
    if (this.#page?.length === PAGE_CELLS) {
      // The copy has none of the spare room that the page took on as it grew.
      this.#fullPages.push(this.#page.slice());
      this.#page = [];
    }
    this.#page?.push(undo, first, second, third);
  }

  /** `map.set`, undoably. */
  put<Key, Value>(map: Keyed<Key, Value>, key: Key, value: Value): void {
    if (this.#page) this.add(restoreEntry<Key, Value>, map, key, map.get(key));
    map.set(key, value);
  }

  /** `list.push`, undoably. */
  append<Item>(list: Item[], item: Item): void {
    list.push(item);
    this.add(dropLast, list);
  }

  /** `append` to two lists, as one step. */
  appendPair<First, Second>(firstList: First[], first: First, secondList: Second[], second: Second): void {
    firstList.push(first);
    secondList.push(second);
    this.add(dropLast, firstList, secondList);
  }

  /** `target[key] = value`, undoably. */
  assign<Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
    if (this.#page) this.add(restoreField<Target, Key>, target, key, target[key]);
    target[key] = value;
  }

  get #length(): number {
    return this.#fullPages.length * PAGE_CELLS + (this.#page?.length ?? 0);
  }
}

/** Records are read-only for everyone but the state, which made them. */
export function writable<Value>(value: Value): { -readonly [Key in keyof Value]: Value[Key] } {
  return value;
}
