import type { AnswerOf, BodyOf, HistoryEvent, ParamsOf, QueryOf, Route, routes } from '@permledger/api';
import type { EventData, EventType, Command as StoredCommand } from '@permledger/domain';
import type { Note } from '@permledger/domain/access';
import type { StreamOptions } from './streams.ts';
import type { CallOptions } from './transport.ts';

type Routes = typeof routes;
export type RouteName = keyof Routes;
/** The routes whose answers come in pages. */
export type ListName = { [Name in RouteName]: Routes[Name] extends { list: string } ? Name : never }[RouteName];

type OrNothing<Part> = [Part] extends [undefined] ? unknown : Part;
type InputOf<R extends Route> = object & OrNothing<ParamsOf<R>> & OrNothing<QueryOf<R>> & OrNothing<BodyOf<R>>;

/** These fields also take a Date, which is sent in ISO 8601. */
type WithDates<Fields, Dated> = { [Key in keyof Fields]: Key extends Dated ? Fields[Key] | Date : Fields[Key] };

/** One entry of a request's `commands`. */
export type Command = WithDates<StoredCommand, 'startsAt' | 'expiresAt'>;

type InstantField = 'at' | 'from' | 'to' | 'asOf' | 'expiresAt' | 'time';
type InputField<Key, Value> = Key extends InstantField
  ? Value | Date
  : Key extends 'commands'
    ? Command[]
    : Key extends 'context' | 'git'
      ? WithDates<Value, InstantField>
      : Key extends 'evaluations' | 'steps'
        ? InputItems<Value>
        : Value;
type InputFields<Fields> = { [Key in keyof Fields]: InputField<Key, Fields[Key]> };
type InputItems<Items> = { [Index in keyof Items]: InputFields<Items[Index]> };

/** A route's path parameters, query and body, as one object. */
export type Input<Name extends RouteName> = object & InputFields<InputOf<Routes[Name]>>;

/** An event of the history. Testing its `type` narrows its `data`. A newer server may send other types. */
export type LedgerEvent<Type extends EventType = EventType> = {
  [Each in Type]: Omit<HistoryEvent, 'type' | 'data'> & {
    type: Each;
    data: Omit<EventData<Each>, 'tokenHash'> & Record<string, unknown>;
  };
}[Type];

/** A route's answer; for a stream, each item. */
export type Answer<Name extends RouteName> = Name extends 'events'
  ? LedgerEvent
  : Name extends 'history'
    ? Omit<AnswerOf<Routes['history']>, 'events'> & { events: LedgerEvent[] }
    : AnswerOf<Routes[Name]>;
/** One item of a route's list. */
export type Item<Name extends ListName> =
  Answer<Name> extends Record<Routes[Name]['list'], readonly (infer Element)[]> ? Element : never;

/** The input may be left out where all of it is optional. */
export type Arguments<Name extends RouteName, Options = CallOptions> =
  Record<never, never> extends Input<Name>
    ? [input?: Input<Name>, options?: Options]
    : [input: Input<Name>, options?: Options];

/** One method for each entry of the route table. */
export type RouteMethods = {
  readonly [Name in RouteName]: Routes[Name] extends { stream: string }
    ? (...call: Arguments<Name, StreamOptions>) => AsyncGenerator<Answer<Name>, void>
    : (...call: Arguments<Name>) => Promise<Answer<Name>>;
};

export interface SoqlOptions extends CallOptions {
  /** A position, an ISO 8601 instant or a date. Default: now. */
  readonly at?: string | number | Date;
  /** queryAll: also the assignments that have expired or are yet to start. */
  readonly all?: boolean;
}

/** A selected field or, with `joinColumns`, a parent path or child query. */
export interface SoqlColumn {
  readonly columnName: string;
  readonly joinColumns: readonly SoqlColumn[];
}

export interface SoqlAnswer {
  readonly totalSize: number;
  readonly done: boolean;
  readonly records: Record<string, unknown>[];
  readonly nextRecordsUrl?: string;
  /** What a reader should know before relying on the answer, from the header Permledger-Notes. */
  readonly notes?: Note[];
}

export interface Client extends RouteMethods {
  /** Each page of a list, fetched as it is asked for. */
  pages<Name extends ListName>(name: Name, ...call: Arguments<Name>): AsyncGenerator<Answer<Name>, void>;
  /** Each item of a list, across its pages. */
  items<Name extends ListName>(name: Name, ...call: Arguments<Name>): AsyncGenerator<Item<Name>, void>;
  /** A list's answer with all its pages joined. */
  all<Name extends ListName>(name: Name, ...call: Arguments<Name>): Promise<Answer<Name>>;
  /** The lines of a streamed answer exactly as they were sent, where the bytes matter. */
  lines<Name extends RouteName>(name: Name, ...call: Arguments<Name>): AsyncGenerator<string, void>;
  /** Each page of a SOQL query's answer. */
  queryPages(soql: string, options?: SoqlOptions): AsyncGenerator<SoqlAnswer, void>;
  /** A SOQL query's answer with all its pages joined. */
  query(soql: string, options?: SoqlOptions): Promise<SoqlAnswer>;
  /** The columns that a SOQL query selects, whether or not it finds any record. */
  queryColumns(soql: string, options?: SoqlOptions): Promise<SoqlColumn[]>;
  /** The JSON at a path that the route table does not hold, such as a Salesforce describe. */
  get(path: `/${string}`, options?: CallOptions): Promise<unknown>;
}
