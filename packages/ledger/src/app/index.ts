// A subcommand on a data folder imports only this, because loading the server's modules would slow every run.
export { buildLedgerApp, type LedgerApp, type LedgerAppOptions } from './ledger-app.ts';
export { osUser } from './os-user.ts';
export { acceptRollback } from './accept-rollback.ts';
