// What the released package offers as `permledger`.
export { RequestError } from '@permledger/client';
export { type Command, LedgerError, type Point } from '@permledger/domain';
export { openLedger } from './open-ledger.ts';
export type { CheckOptions, CheckResult, Ledger, LedgerOptions, Snapshot } from './types.ts';
