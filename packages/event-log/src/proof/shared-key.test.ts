import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { LedgerError } from '@permledger/domain';
import { expect, it, vi } from 'vitest';
import { history, logHolding, problem, temporaryFolder } from '../testing/history.ts';
import { Notary } from './notary.ts';
import { adoptSigningKey } from './shared-key.ts';

async function twoProcesses() {
  const log = await logHolding(history([2, 1]).lines);
  const [first, second] = [new Notary(temporaryFolder()), new Notary(temporaryFolder())];
  return { log, first, second, signed: await first.sign(log, 'acme') };
}

it('makes no second key for a log that has one, and signs once that key is copied', async () => {
  const { log, first, second, signed } = await twoProcesses();
  expect(signed.warning).toBeUndefined();
  await expect(second.sign(log, 'acme')).rejects.toEqual(problem('SIGNING_KEY_MISSING'));
  expect(existsSync(second.folder.keyFile)).toBe(false);

  copyFileSync(first.folder.keyFile, second.folder.keyFile);
  expect(await second.sign(log, 'acme')).toEqual(signed);
});

it("warns when it signs with a key that is not the log's, until that key is adopted", async () => {
  const { log, first, second } = await twoProcesses();
  await second.folder.readOrCreateKey();
  expect((await second.sign(log, 'acme')).warning).toContain('--adopt-key');

  await adoptSigningKey(log, second.folder);
  expect((await second.sign(log, 'acme')).warning).toBeUndefined();
  expect((await first.sign(log, 'acme')).warning).toContain('--adopt-key');
});

it('takes a key that was moved out of its folder as a change of key, again and again', async () => {
  const { log, first } = await twoProcesses();
  for (const keys of [2, 3]) {
    rmSync(first.folder.keyFile);
    expect((await first.sign(log, 'acme')).warning).toBeUndefined();
    expect(new Set(await log.signingKeys()).size).toBe(keys);
  }
});

it("lets an independent notary sign with a key of its own, which does not become the log's", async () => {
  const { log, signed } = await twoProcesses();
  const auditors = await new Notary(temporaryFolder(), { isIndependent: true }).sign(log, 'acme');
  expect(auditors.verifierKey).not.toBe(signed.verifierKey);
  expect(auditors.warning).toBeUndefined();
  expect(await log.signingKeys()).toHaveLength(1);
});

it('signs with a warning when the store cannot note the key', async () => {
  const log = await logHolding(history([1]).lines);
  vi.spyOn(log, 'addSigningKey').mockRejectedValue(new LedgerError('STORAGE_FULL', 'No room.'));
  expect((await new Notary(temporaryFolder()).sign(log, 'acme')).warning).toMatch(/not known.*No room/);
});

it('signs a shorter history once the last checkpoint is retired', async () => {
  const { first } = await twoProcesses();
  const shorter = await logHolding(history([2]).lines);
  await expect(first.sign(shorter, 'acme')).rejects.toEqual(problem('CHECKPOINT_CONFLICT'));
  expect(existsSync(await first.folder.retireCheckpoint('acme'))).toBe(true);
  expect((await first.sign(shorter, 'acme')).position).toBe(2);
});
