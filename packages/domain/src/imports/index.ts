export * from './batch.ts';
export * from './reconcile.ts';
export * from './tables.ts';
export * from './warnings.ts';
