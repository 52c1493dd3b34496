import type { History, Link, Links, Named, Records } from './collections.ts';

/** Makes the collections that a slice is built from. Only `OrgWriter` can change them. */
export interface Collections {
  newHistory<Value>(): History<Value>;
  newLinks<Item extends Link>(): Links<Item>;
  newRecords<Record extends Named>(): Records<Record>;
  newMap<Value>(): ReadonlyMap<string, Value>;
}

/**
 * The part of an org's state that one feature owns, so that a new feature needs no change outside its folder. Snapshots
 * store it as it is, so it may hold these collections, plain data, records and permissions, but no function or class.
 */
export interface Slice<Shape> {
  readonly name: string;
  readonly make: (collections: Collections) => Shape;
}

const NAMES = new Set<string>();

export function defineSlice<Shape>(name: string, make: (collections: Collections) => Shape): Slice<Shape> {
  if (NAMES.has(name)) throw new Error(`Two slices are named ${name}.`);
  NAMES.add(name);
  return { name, make };
}
