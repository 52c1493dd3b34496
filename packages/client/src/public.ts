// What the released package offers as `permledger/client`.
export { createClient } from './client.ts';
export { RequestError } from './errors.ts';
export type { StreamOptions } from './streams.ts';
export type { CallOptions, ClientOptions, Fetch } from './transport.ts';
export type { Answer, Client, Input, Item, ListName, RouteName, SoqlAnswer, SoqlColumn, SoqlOptions } from './types.ts';
