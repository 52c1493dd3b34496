import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openLedger } from '@permledger/ledger/embedded';
import { prepareSample } from './sample.ts';

function newLog() {
  const folder = mkdtempSync(join(tmpdir(), 'permledger-sample-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'log.sqlite');
}

it('shows every kind of denial', async () => {
  const log = newLog();
  const ledger = await openLedger({ log, org: (await prepareSample(log)).org });
  const denials = {
    revoked: ['chen', 'system:ModifyAllData'],
    expired: ['eli', 'object:Invoice__c:edit'],
    'not-started': ['kai', 'system:RunReports'],
    muted: ['ben', 'object:Account:delete'],
    'not-activated': ['femi', 'object:Payslip__c:read'],
    'user-inactive': ['dara', 'object:Case:edit'],
    'never-granted': ['ines', 'custom:Refunds'],
  };
  for (const [reason, [name, permission]] of Object.entries(denials)) {
    expect((await ledger.client.explain({ user: `${name}@example.com`, permission })).denial?.reason).toBe(reason);
  }
  await ledger.close();
});

it('shows an open violation, an excused one, and each way of knowing the past', async () => {
  const log = newLog();
  const ledger = await openLedger({ log, org: (await prepareSample(log)).org });
  onTestFinished(() => ledger.close());
  const { violations } = await ledger.client.violations({ excused: true });
  expect(violations.map(({ username, exception }) => [username, exception !== undefined])).toEqual([
    ['ada@example.com', true],
    ['femi@example.com', false],
  ]);
  const notesAt = async (daysAgo) => {
    const at = new Date(Date.now() - daysAgo * 86_400_000).toISOString();
    const { notes } = await ledger.client.explain({ user: 'ada@example.com', permission: 'custom:Refunds', at });
    return notes.map(({ code }) => code);
  };
  expect(await notesAt(220)).toContain('NOT_COVERED');
  expect(await notesAt(200)).toEqual(['BETWEEN_OBSERVATIONS']);
  expect(await notesAt(100)).toEqual(['RECONSTRUCTED']);

  // A period that holds several snapshots must not call the first of them the last.
  const { lastObserved } = await ledger.client.coverage();
  const { notes } = await ledger.client.violations({ from: 0 });
  expect(notes.find(({ code }) => code === 'BETWEEN_OBSERVATIONS').message).toContain(`after ${lastObserved.time}`);
});

it('is made once, and asks about the same days when it is started again months later', async () => {
  const log = newLog();
  const first = await prepareSample(log);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 150 * 86_400_000 });
  onTestFinished(() => vi.useRealTimers());
  const later = await prepareSample(log);
  expect(later.questions).toEqual(first.questions);
  expect(later.token).not.toBe(first.token);
});
