import { executionAsyncResource } from 'node:async_hooks';

const kept = new Set<object>();

/**
 * Reading a long log runs many full collections while no `process.nextTick` is pending. V8 then forgets the shape of
 * Node's tick objects, and builds each later one on a slow path, for good: a tenth of the time of an HTTP check.
 * One tick object that stays alive keeps the shape.
 */
export function keepTicksFast(): void {
  if (kept.size === 0) process.nextTick(() => kept.add(executionAsyncResource()));
}
