import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withSuffix } from '@permledger/domain';
import { expect, it, onTestFinished } from 'vitest';
import { permledger, temporaryFolder } from '../support/index.ts';
import { BASE, set, startLedger } from './testing/org.ts';

const [SALES, KNOWN, ROW] = ['0PS5g000000AbCd', '0PS5g000000WxYz', '1105g000000RoWs'].map((id) => withSuffix(id));

it('knows records by the ids that a CSV export gave them', async () => {
  const ledger = await startLedger();
  onTestFinished(() => ledger.close());
  const org = await ledger.org();
  await org.commit(set('Known'));
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'PermissionSet.csv'), `Id,Name,Label\n${SALES},Sales,Sales\n${KNOWN},Known,Known\n`);
  writeFileSync(
    join(folder, 'ObjectPermissions.csv'),
    `Id,ParentId,SobjectType,PermissionsRead\n${ROW},${SALES},Account,true\n`,
  );
  await permledger(['--url', ledger.url, '--token', org.token]).ok('import', folder);

  expect(await org.rows('SELECT Id, ParentId FROM ObjectPermissions')).toEqual([{ Id: ROW, ParentId: SALES }]);
  await org.succeed('PATCH', `${BASE}/sobjects/ObjectPermissions/${ROW}`, { PermissionsEdit: true });
  expect(await org.values(`SELECT PermissionsEdit FROM ObjectPermissions WHERE Id = '${ROW}'`)).toEqual([true]);

  await org.succeed('PATCH', `${BASE}/sobjects/PermissionSet/${KNOWN}`, { Label: 'Renamed' });
  expect(await org.values(`SELECT Label FROM PermissionSet WHERE Id = '${KNOWN.slice(0, 15)}'`)).toEqual(['Renamed']);
  expect(await org.succeed('GET', `${BASE}/sobjects/PermissionSet/${KNOWN}`)).toMatchObject({ Name: 'Known' });
});

it('has every record of an import that is longer than a page of the log, and credits none to the importer', async () => {
  const ledger = await startLedger();
  onTestFinished(() => ledger.close());
  const org = await ledger.org();
  const folder = temporaryFolder();
  const users = Array.from({ length: 700 }, (_, user) => `user${user}@example.com\n`);
  writeFileSync(join(folder, 'User.csv'), `Username\n${users.join('')}`);
  writeFileSync(join(folder, 'PermissionSet.csv'), `Id,Name,Label\n${SALES},Sales,Sales\n`);
  await permledger(['--url', ledger.url, '--token', org.token]).ok('import', folder);

  const creators = await org.values("SELECT CreatedById FROM User WHERE Username LIKE 'user%'");
  expect(creators).toEqual(users.map(() => null));
  expect(await org.values("SELECT Id FROM PermissionSet WHERE Name = 'Sales'")).toEqual([SALES]);
});
