export * from './test-org.ts';
export * from './commands.ts';
