import { executionAsyncResource } from 'node:async_hooks';
import { setFlagsFromString } from 'node:v8';

const kept = new Set<object>();

/** Tunes V8 for a process that holds a large state for a long time. docs/performance.md says what each part gains. */
export function tuneRuntime(): void {
  // Where memory is plentiful, V8 lets the heap grow to four times what is live before it collects.
  // This limits it to 1.6 times.
  setFlagsFromString('--heap-growing-percent=60');

  // Reading a long log runs many full collections while no `process.nextTick` is pending. V8 then drops the hidden
  // class of Node's tick objects, and creates every later one on a slow path, which slows each HTTP request. Keeping one
  // tick object alive keeps the class.
  if (kept.size === 0) process.nextTick(() => kept.add(executionAsyncResource()));
}
