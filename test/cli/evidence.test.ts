import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { newLedger, temporaryFolder } from '../support/index.ts';

it('writes a pack into a new folder only, and checks it with no data folder', async () => {
  const [ledger, auditor] = [newLedger(), newLedger()];
  const out = join(temporaryFolder(), 'q2');
  await ledger.ok('user', 'add', 'ada@example.com');
  const { verifierKey } = await ledger.json('evidence', '--from', '1', '--out', out);
  expect(await ledger.run('evidence', '--from', '1', '--out', out)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is not an empty folder'),
  });

  expect(await auditor.ok('verify-evidence', out, '--key', verifierKey)).toMatch(/^Verified/);
  expect(await auditor.run('verify-evidence', out, '--key', join(out, 'key.txt'), '--strict')).toMatchObject({
    code: 2,
    stdout: expect.stringMatching(/^Consistent, but its signer is not verified/),
  });
  appendFileSync(join(out, 'population.csv'), 'eve@example.com\n');
  expect(await auditor.run('verify-evidence', out)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/population.csv +changed/),
  });
  expect(existsSync(auditor.data)).toBe(false);
});
