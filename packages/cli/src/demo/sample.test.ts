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

it('is made once, and asks about the same days when it is started again months later', async () => {
  const log = newLog();
  const first = await prepareSample(log);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 150 * 86_400_000 });
  onTestFinished(() => vi.useRealTimers());
  const later = await prepareSample(log);
  expect(later.questions).toEqual(first.questions);
  expect(later.token).not.toBe(first.token);
});
