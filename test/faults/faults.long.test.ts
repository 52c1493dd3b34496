import { orSkip } from '@permledger/infra/servers';
import { expect, it } from 'vitest';
import { runFaults } from './run.ts';
import { SAFEGUARDS, sourceWithout } from './safeguards.ts';

// Every fault once. `npm run test:faults` is the long run, and can switch off each of the safeguards.
const SHORT = { seed: 1, commands: 0, passes: 1 };
const timeout = 600_000;

it('keeps every guarantee through faults of the services, Kafka and PostgreSQL', { timeout }, async ({ skip }) => {
  const report = await orSkip('the fault test', () => runFaults({ ...SHORT, store: 'postgres', kafka: true }));
  if (!report) return skip();
  expect(report.broken).toEqual({});
  expect(report.figures.faults).toBe(18);
  expect(report.figures.checksAfterRevoke).toBeGreaterThan(0);
});

it.each(Object.keys(SAFEGUARDS))('can still switch off the safeguard %s', async (name) => {
  await expect(sourceWithout(name)).resolves.toContain(SAFEGUARDS[name].edit[1]);
});
