// Reading an org at any position.
export * from '../features/delegation/state.ts';
export { administratorOf } from '../features/org/administrator.ts';
export { ADMIN_SET_NAME, ADMIN_USERNAME, isBootstrapRecord } from '../features/org/bootstrap.ts';
export { orgIdOf } from '../features/org/events.ts';
export * from '../features/schema/state.ts';
export * from '../features/sources/state.ts';
export * from '../features/sync/staleness.ts';
export * from '../features/sync/state.ts';
export * from '../features/identities/state.ts';
export * from '../features/tokens/state.ts';
export { holdersOfExternalId, sharedExternalId } from '../features/users/external-ids.ts';
export * from './collections.ts';
export * from './lookup.ts';
export * from './reader.ts';
export * from './records.ts';
export * from './usage.ts';
