import { setImmediate as yieldToEventLoop } from 'node:timers/promises';

/** The longest that a long decision keeps a check waiting, give or take one step. */
const SLICE_MS = 1;

export async function inSlices<Result>(steps: Generator<void, Result, void>): Promise<Result> {
  for (let until = performance.now() + SLICE_MS; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < until) continue;
    // A check takes two turns: one to arrive, and one to look at the log's head.
    await yieldToEventLoop();
    await yieldToEventLoop();
    until = performance.now() + SLICE_MS;
  }
}
