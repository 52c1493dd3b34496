// What an import sends and gets back. It is part of the HTTP API, so it must stay free of Node's own modules.
export * from './batch.ts';
export * from './changes.ts';
export * from './permission-rows.ts';
export * from './result.ts';
export * from './steps.ts';
export * from './tables.ts';
export * from './warnings.ts';
export * from './parts.ts';
export * from './sync.ts';
