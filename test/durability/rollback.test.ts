import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { newLedger, startServer, temporaryFolder } from '../support/index.ts';

it('stops the CLI and the server after an older backup is put back, until that is accepted', async () => {
  const ledger = newLedger();
  const [log, backup] = [join(ledger.data, 'log.sqlite'), join(temporaryFolder(), 'log.sqlite')];
  const token = (await ledger.ok('token', 'create')).trim();
  copyFileSync(log, backup);
  const { position } = await ledger.json('user', 'add', 'ada@example.com');
  await ledger.ok('checkpoint');
  copyFileSync(backup, log);

  const lost = expect.stringContaining(`lost position ${position}`);
  const [write, verify, exported] = await Promise.all([
    ledger.run('user', 'add', 'bo@example.com'),
    ledger.run('verify'),
    ledger.run('export'),
  ]);
  expect(write).toMatchObject({ code: 2, stderr: lost });
  expect(verify).toMatchObject({ code: 1, stdout: lost });
  expect(exported).toMatchObject({ code: 0, stderr: lost });

  const server = await startServer({ data: ledger.data, token });
  const answer = async (path) => server.fetch(path).then(async (response) => [response.status, await response.text()]);
  expect(await answer('/readyz')).toEqual([503, lost]);
  expect(await answer('/v1/me')).toEqual([503, lost]);
  expect(await answer('/metrics')).toEqual([200, expect.stringContaining('permledger_rolled_back_orgs 1')]);

  expect(await ledger.json('accept-rollback')).toMatchObject({ lostFrom: position, lostTo: position });
  expect((await answer('/v1/me'))[0]).toBe(200);
  await expect.poll(() => answer('/readyz')).toEqual([200, '{"status":"ready"}']);
  expect((await server.fetch('/v1/checkpoint', { method: 'POST' })).status).toBe(200);
});
