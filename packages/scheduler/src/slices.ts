import { setImmediate as nextTurn } from 'node:timers/promises';

/** The longest that long work keeps a check waiting, give or take one step. */
export const SLICE_MS = 1;

/** A check takes two turns of the event loop: one to arrive, and one to look at the log's head. */
export async function letRequestsThrough(): Promise<void> {
  await nextTurn();
  await nextTurn();
}

/** Long work that yields wherever it may pause, so that a server can answer checks in between. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Runs such work without a pause, for a caller that has no checks to answer. */
export function runToEnd<Result>(steps: Iterator<unknown, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs work that yields wherever it may be paused. */
export async function stepsInSlices<Result>(steps: Iterator<unknown, Result>): Promise<Result> {
  for (let until = performance.now() + SLICE_MS; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < until) continue;
    await letRequestsThrough();
    until = performance.now() + SLICE_MS;
  }
}

export function inSlices<Item>(items: Iterable<Item>, visit: (item: Item) => void): Promise<void> {
  return stepsInSlices(visits(items, visit));
}

export async function mapInSlices<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  await inSlices(items, (item) => results.push(map(item)));
  return results;
}

function* visits<Item>(items: Iterable<Item>, visit: (item: Item) => void): Generator<void, void> {
  for (const item of items) yield visit(item);
}
