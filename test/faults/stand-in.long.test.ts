import { expect, it } from 'vitest';
import { runFaults } from './run.ts';

const ON_STAND_IN = { seed: 1, commands: 0, passes: 1, store: 'stand-in', kafka: false };
const timeout = 600_000;

it('keeps every guarantee through faults of the services and the EventStoreDB stand-in', { timeout }, async () => {
  const { broken, figures } = await runFaults(ON_STAND_IN);
  expect(broken).toEqual({});
  expect(figures.faults).toBe(15);
  expect(figures.checksAfterRevoke).toBeGreaterThan(0);
});

it('fails for a program that does not remember request ids', { timeout }, async () => {
  const { broken } = await runFaults({ ...ON_STAND_IN, without: 'request-ids' });
  expect(Object.keys(broken)).toContain('a command has one outcome');
});
