import { expect, it } from 'vitest';
import { newLedger } from '../support/index.ts';

it('diffs, reviews and reverts from the command line', async () => {
  const ledger = newLedger();
  await ledger.ok('user', 'add', 'ada@example.com');
  await ledger.ok('set', 'create', 'Sales');
  const { position } = await ledger.json('set', 'grant', 'Sales', 'object:Account:read');
  const { commit } = await ledger.json('grant', 'ada@example.com', 'Sales', '--reason', '=1+1');

  const csv = await ledger.ok('diff', '--from', String(position), '--csv');
  expect(csv).toMatch(/ada@example\.com,gained,object:Account:read,.*'=1\+1/);
  expect(await ledger.ok('review')).toMatch(/Grants without a reason \(1\)[^]*Sales[^]*Coming expiries \(0\)/);
  expect(await ledger.ok('revert', String(commit))).toContain(`Reverted commit ${commit} with 1 event`);
  expect(await ledger.ok('who-can', 'object:Account:read', '--from', '1')).toContain('ada@example.com');
  expect(await ledger.run('revert', String(commit))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Revoked permission set Sales from ada@example.com'),
  });
});
