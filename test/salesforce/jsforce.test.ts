import { Connection } from 'jsforce';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DAY, type Ledger, set, startLedger, user } from './testing/org.ts';

let ledger: Ledger;
beforeAll(async () => void (ledger = await startLedger()));
afterAll(() => ledger.close());

async function connect() {
  const org = await ledger.org();
  const at = (prefix: string) => new Connection({ instanceUrl: ledger.url + prefix, accessToken: org.token });
  return { org, at, connection: at('') };
}

describe('jsforce, unmodified, over HTTP', () => {
  it('makes all eight calls', async () => {
    const { connection } = await connect();
    const sets = connection.sobject('PermissionSet');

    const { id } = await sets.create({ Name: 'Merch_Admin', Label: 'Merchandise', PermissionsRunReports: true });
    await sets.update({ Id: id, Description: 'Runs the shop' });
    expect(await sets.retrieve(id)).toMatchObject({
      Name: 'Merch_Admin',
      Description: 'Runs the shop',
      PermissionsRunReports: true,
      PermissionsViewSetup: false,
    });

    expect(await sets.upsert({ Name: 'merch_admin', Label: 'Shop' }, 'Name')).toMatchObject({ id, created: false });
    expect(await sets.upsert({ Name: 'Other', Label: 'Other' }, 'Name')).toMatchObject({ created: true });
    expect(await sets.upsert({ Id: id, Description: 'Runs the till' }, 'Id')).toMatchObject({ id, created: false });
    expect((await connection.query(`SELECT Name, Label FROM PermissionSet WHERE Id = '${id}'`)).records).toMatchObject([
      { Name: 'Merch_Admin', Label: 'Shop' },
    ]);
    expect((await connection.search('FIND {till} RETURNING PermissionSet(Id, Label)')).searchRecords).toMatchObject([
      { Id: id, Label: 'Shop' },
    ]);

    const described = await sets.describe();
    expect(described).toMatchObject({ keyPrefix: '0PS', createable: true, searchable: true });
    expect(described.fields.map(({ name }) => name)).toContain('PermissionsModifyAllData');
    expect((await connection.describeGlobal()).sobjects.map(({ name }) => name)).toContain('FieldPermissions');

    expect(await sets.destroy(id)).toMatchObject({ success: true });
    await expect(sets.retrieve(id)).rejects.toMatchObject({ errorCode: 'NOT_FOUND' });
  });

  it('writes and reads collections', async () => {
    const { connection } = await connect();
    const sets = connection.sobject('PermissionSet');
    const made = await sets.create([
      { Name: 'A', Label: 'A' },
      { Name: 'a', Label: 'Again' },
      { Name: 'B', Label: 'B' },
    ]);
    expect(made).toMatchObject([
      { success: true },
      { errors: [{ statusCode: 'DUPLICATE_DEVELOPER_NAME' }] },
      { success: true },
    ]);
    const ids = [made[0].id, made[2].id];

    await sets.update(
      ids.map((Id) => ({ Id, Label: 'New' })),
      { allOrNone: true },
    );
    expect(
      await sets.upsert(
        [
          { Name: 'B', Label: 'Newer' },
          { Name: 'C', Label: 'C' },
        ],
        'Name',
      ),
    ).toMatchObject([{ created: false }, { created: true }]);
    expect(await sets.retrieve([...ids, '0PS000000000000'])).toMatchObject([
      { Label: 'New' },
      { Label: 'Newer' },
      null,
    ]);
    expect(await sets.destroy(ids)).toMatchObject([{ success: true }, { success: true }]);
    expect(await sets.find({ Name: { $in: ['A', 'B', 'C'] } })).toMatchObject([{ Name: 'C' }]);
  });

  it('reads the past, page by page, through the instance URL alone', async () => {
    const { org, at, connection } = await connect();
    const day = new Date(ledger.clock.now).toISOString().slice(0, 10);
    await org.commit(
      Array.from({ length: 450 }, (_, i) => user(`u${i}`)),
      set('Old'),
    );
    ledger.clock.now += DAY;
    await org.commit(user('late'), { type: 'DeletePermissionSet', permissionSet: 'Old' });

    const then = at(`/at/${day}`);
    const options = { autoFetch: true, maxFetch: 1000, headers: { 'Sforce-Query-Options': 'batchSize=200' } };
    expect((await then.query('SELECT Username FROM User', options)).records).toHaveLength(451);
    expect((await connection.query('SELECT Username FROM User', options)).records).toHaveLength(452);
    const old = await then.sobject('PermissionSet').findOne({ Name: 'Old' });
    expect(await then.sobject('PermissionSet').retrieve(old.Id)).toMatchObject({ Name: 'Old' });
    await expect(then.sobject('PermissionSet').destroy(old.Id)).rejects.toMatchObject({
      errorCode: 'METHOD_NOT_ALLOWED',
    });
    expect(await then.identity()).toMatchObject({ username: 'admin@permledger.local' });
  });

  it('knows who it is, and when its token is no good', async () => {
    const { connection, org } = await connect();
    expect(await connection.identity()).toMatchObject({
      organization_id: org.token.slice(0, 18),
      user_id: await org.idOf('User'),
    });
    const stranger = new Connection({ instanceUrl: ledger.url, accessToken: 'nonsense' });
    await expect(stranger.query('SELECT Id FROM User')).rejects.toMatchObject({ errorCode: 'INVALID_SESSION_ID' });
  });
});
