export * from './routes/browse/index.ts';
export * from './fields.ts';
export { ROUTE_TABLE } from './route-table.ts';
export * from './route.ts';
export { type AuthzenDecision, authzenItem, type AuthzenQuestion } from './routes/authzen.ts';
export type { BlockedPath, ExplainedLink, ExplainedPath } from './routes/check.ts';
export type { HistoryEvent } from './routes/history.ts';
export * as routes from './routes/index.ts';
export { writeFields } from './routes/commands.ts';
