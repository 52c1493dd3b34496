import type { Permission } from '../permissions/catalogue.ts';
import type { Position, Span } from '../time/moment.ts';

// The shapes in which an org's facts are read. None hands out a list that grows with the log, unless the caller asks
// for a span that long, so an implementation may keep the past on disk. A look-up gives the right answer or throws.

/** Every value that something has had, by the position from which it held. */
export interface History<Value> {
  readonly current: Value | undefined;
  /** The position of the latest change, or 0. */
  readonly changedAt: Position;
  readonly first: Value | undefined;
  at(position: Position): Value | undefined;
  /** The position of the event that gave it the value it has at `position`. */
  since(position: Position): Position | undefined;
  /** The last value it had up to `position`, looking past a deletion. */
  lastKnown(position?: Position): Value | undefined;
  /** The position since which `aspect` of the value has been as it is at `position`. */
  steadySince(position: Position, aspect: (value: Value | undefined) => unknown): Position | undefined;
  /** The positions at which it was set, ascending. */
  changesIn(span: Span): readonly Position[];
}

/** A record with a name. Its details are undefined before it was created and after it was deleted. */
export interface Named<Details = object> {
  readonly id: string;
  readonly createdAt: Position;
  readonly details: History<Readonly<Details & { name: string }>>;
}

export type DetailsOf<Record extends Named> = NonNullable<Record['details']['current']>;

/** The records of one kind, by id and by the name they had at any position. A position defaults to the present. */
export interface Records<Record extends Named> {
  /** In the order of creation, deleted ones included. */
  readonly all: readonly Record[];
  at(position?: Position): Record[];
  /** By 18-character id: its own, its owned set's, or one linked from Salesforce. Deleted records are found too. */
  byId(id: string): Record | undefined;
  /** The record that had this name or id at that position. */
  find(reference: string, position?: Position): Record | undefined;
  /**
   * What a question about that position means: the record that had the name then, or that has the id, or else the one
   * that has the name now. It may not have existed at that position.
   */
  resolve(reference: string, position: Position): Record | undefined;
  /** Every record that has ever had this name or id. */
  everKnownAs(reference: string): Record[];
}

/** A link between records, made by one event and perhaps ended by another. Compare links by their ids. */
export interface Link {
  readonly id: string;
  readonly createdAt: Position;
  readonly endedAt: Position | undefined;
}

/** The links of one record, oldest first. */
export interface Links<Item extends Link> {
  /** Those that have not ended. */
  readonly current: readonly Item[];
  at(position: Position): readonly Item[];
  /** Those that held at some position of the span. */
  during(span: Span): readonly Item[];
  /** The newest that passes the test, ended or not. */
  latest(test: (link: Item) => boolean): Item | undefined;
}

/** The permissions that one set has stored. */
export interface Grants {
  /** The position of the latest change, or 0. */
  readonly changedAt: Position;
  has(permission: Permission, position: Position): boolean;
  /** Whether it stored the permission at some position of the span. */
  hasDuring(permission: Permission, span: Span): boolean;
  /** In the order of their bits. */
  at(position: Position): Permission[];
  /** The positions at which it was granted, revoked, granted again and so on: all, or those in a span. */
  switchesOf(permission: Permission, span?: Span): readonly Position[];
  /** The latest grant or revocation up to `position`. */
  lastSwitch(permission: Permission, position: Position): Position | undefined;
  /** The positions at which any permission was granted or revoked, ascending. */
  changesIn(span: Span): readonly Position[];
}

export type ById<Item> = Pick<ReadonlyMap<string, Item>, 'get'>;

export function holdsAt(link: Link, position: Position): boolean {
  return link.createdAt <= position && (link.endedAt === undefined || link.endedAt > position);
}

export function existsAt(record: Named, position: Position): boolean {
  return record.details.at(position) !== undefined;
}

/** Its name at that position; before it was created its first name, after it was deleted its last. */
export function nameAt(record: Named, position: Position = Infinity): string {
  return (record.details.lastKnown(position) ?? record.details.first)?.name ?? record.id;
}

export function holdsDuring({ createdAt, endedAt = Infinity }: Link, { from, to }: Span): boolean {
  return createdAt < to && endedAt > from;
}
