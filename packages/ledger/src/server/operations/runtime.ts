import { executionAsyncResource } from 'node:async_hooks';
import { setFlagsFromString } from 'node:v8';

const kept = new Set<object>();

/** Sets V8 up for a process that holds a large state for a long time. */
export function tuneRuntime(): void {
  // Where memory is plentiful, V8 lets the heap grow to four times what is live before it collects.
  setFlagsFromString('--heap-growing-percent=60');

  // Reading a long log runs many full collections while no `process.nextTick` is pending. V8 then forgets the shape of
  // Node's tick objects, and builds each later one on a slow path, for good: a tenth of the time of an HTTP check.
  // One tick object that stays alive keeps the shape.
  if (kept.size === 0) process.nextTick(() => kept.add(executionAsyncResource()));
}
