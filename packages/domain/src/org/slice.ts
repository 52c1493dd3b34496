import type { History, Link, Links, Named, Records } from './collections.ts';

/** Makes the collections that a slice is built from. Only `OrgWriter` can change them. */
export interface Collections {
  newHistory<Value>(): History<Value>;
  newLinks<Item extends Link>(): Links<Item>;
  newRecords<Record extends Named>(): Records<Record>;
  newMap<Value>(): ReadonlyMap<string, Value>;
}

/** The part of an org's state that one feature owns, so that a new feature needs no change outside its folder. */
export type Slice<Shape> = (collections: Collections) => Shape;
