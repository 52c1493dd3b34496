export * from './answers.ts';
export * from './columns.ts';
export * from './csv.ts';
export * from './inert.ts';
export * from './soql.ts';
export * from './coverage.ts';
export * from './policies.ts';
export * from './comparison.ts';
