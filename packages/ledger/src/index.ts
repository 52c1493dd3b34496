export { buildLedgerApp, type LedgerApp, type LedgerAppOptions, type Role, ROLES } from './ledger-app.ts';
export { LOG_LEVELS, type LogLevel } from './operations/logging.ts';
export { closeOnSignal, DEFAULT_HOST, DEFAULT_PORT, serve, type Server, type ServerOptions } from './server.ts';
