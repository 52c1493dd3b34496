import { LIMITS } from '@permledger/domain';

/** In characters. Few take more than a byte, and none more than six, so every store takes the event. */
const EVENT_SIZE = 32_000;

/** Splits a list into parts that each fit one event. */
export function* chunks<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Generator<Item[]> {
  let start = 0;
  let size = 0;
  for (let index = 0; index < items.length; index++) {
    const itemSize = sizeOf(items[index] as Item);
    if (index > start && (size + itemSize > EVENT_SIZE || index - start === LIMITS.permissionsPerEvent)) {
      yield items.slice(start, index);
      [start, size] = [index, 0];
    }
    size += itemSize;
  }
  if (start < items.length) yield items.slice(start);
}
