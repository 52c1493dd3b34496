export { buildLedgerApp, type LedgerApp, type LedgerAppOptions } from './ledger-app.ts';
export { openLedger } from './embedded/open-ledger.ts';
export { closeOnSignal, serve, type Server, type ServerOptions } from './server.ts';
export { prepareSample } from './sample/sample.ts';
