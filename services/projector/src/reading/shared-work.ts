import type { OrgReader } from '@permledger/domain/org';
import type { Paging } from '@permledger/http';
import type { View } from './view.ts';

// A cursor holds only a moment and a place, so that it works on any projector at any time. Working a list out again for
// each page would make the whole of it quadratic, so the work for the lists that are being read is kept for a while.

const KEPT_PER_ORG = 8;
const KEPT_MS = 30_000;

/** Each org's, the least recently used first. A rebuilt org has another state, and so none of these. */
const kept = new WeakMap<OrgReader, Map<string, { result: Promise<unknown>; timer: NodeJS.Timeout }>>();

/** The result of `work`, or that of a recent call with the same key, which must say all that the result depends on. */
export function sharedWork<Result>(
  state: OrgReader,
  parts: readonly unknown[],
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const entries = kept.get(state) ?? new Map<string, { result: Promise<unknown>; timer: NodeJS.Timeout }>();
  kept.set(state, entries);
  const drop = (key: string): void => {
    clearTimeout(entries.get(key)?.timer);
    entries.delete(key);
  };
  const key = JSON.stringify(parts);
  const result = (entries.get(key)?.result as Promise<Result> | undefined) ?? Promise.resolve().then(work);
  drop(key);
  entries.set(key, { result, timer: setTimeout(drop, KEPT_MS, key).unref() });
  for (const oldest of entries.keys()) if (entries.size > KEPT_PER_ORG) drop(oldest);
  result.catch(() => drop(key));
  return result;
}

/**
 * The work that all pages of a list have in common. Most lists have one page, so a first page's is not kept. Check the
 * caller's rights outside `work`, or name them in `list`: another caller's page may be served from it.
 */
export async function sharedByPages<Result>(
  { state, moment }: View,
  list: unknown,
  { limit: _limit, cursor, ...question }: Paging,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  return cursor === undefined ? work() : sharedWork(state, [list, question, moment], work);
}
