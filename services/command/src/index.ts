export type { Commands } from './commands-port.ts';
export type { Caller, Operation, Outcome } from './operation.ts';
export { CommandService, type CommandServiceOptions } from './command-service.ts';
export type { Refusal } from './refusal.ts';
export { commandRoutes } from './routes/index.ts';
