export * from './test-org.ts';
