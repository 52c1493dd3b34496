export * from './program.ts';
export * from './server.ts';
