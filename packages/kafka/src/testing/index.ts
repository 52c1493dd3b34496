import type { Logger } from '../supervisor.ts';

export { collect, createTopic } from './collect.ts';
export { MemoryBroker } from './memory-broker.ts';

export const silentLogger: Logger = { info() {}, warn() {} };
