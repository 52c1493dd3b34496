// What a subcommand on a data folder needs, apart from the server's modules, which would slow each run's start.
export { osUser } from './embedded/os-user.ts';
export { buildLedgerApp } from './ledger-app.ts';
