// What the released package offers as `permledger/client`.
export type { EventType } from '@permledger/domain';
export { createClient } from './client.ts';
export { type ErrorCode, RequestError } from './errors.ts';
export type { StreamOptions } from './streams.ts';
export type { CallOptions, ClientOptions, Fetch } from './transport.ts';
export type {
  Answer,
  Client,
  Command,
  Input,
  Item,
  LedgerEvent,
  ListName,
  RouteName,
  SoqlAnswer,
  SoqlColumn,
  SoqlOptions,
} from './types.ts';
