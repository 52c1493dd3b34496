export * from './contract.ts';
export * from './history.ts';
