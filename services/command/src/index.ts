export type { Commands } from './commands-port.ts';
export type { Caller, Operation, Outcome } from './operation.ts';
