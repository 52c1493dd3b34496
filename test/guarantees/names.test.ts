import { ADA, assign, BOB, READ, refusal, revoke, startOrg } from '@permledger/ledger/testing';
import { describe, expect, it } from 'vitest';

const LOVELACE = 'lovelace@example.com';
const rename = (user: string, username: string) => ({ type: 'UpdateUser', user, username });

describe('a name means whoever had it at the moment asked, or else whoever has it now', () => {
  it('so a former username is not allowed, and the refusal gives the new one, as that of a revoke does', async () => {
    const { admin } = await startOrg();
    await admin.commit([assign(), rename(ADA, LOVELACE)]);
    const gone = { status: 404, body: { detail: expect.stringContaining(`former name of "${LOVELACE}"`) } };
    expect(await admin.check()).toMatchObject(gone);
    expect(await admin.call('POST', '/v1/commands', { commands: [revoke()] })).toMatchObject(gone);
    const question = { subject: { type: 'user', id: ADA }, action: { name: 'read' } };
    const answer = await admin.call('POST', '/access/v1/evaluation', {
      ...question,
      resource: { type: 'object', id: 'Account' },
    });
    expect(answer.body.decision).toBe(false);
  });

  it('so a name that was passed on means its holder of then, and between holders its holder of now', async () => {
    const { admin } = await startOrg();
    const { position: adas } = await admin.commit([assign()]);
    const { position: nobodys } = await admin.commit([rename(ADA, LOVELACE)]);
    await admin.commit([rename(BOB, ADA)]);
    const allowed = (user: string) => Promise.all([adas, nobodys, undefined].map((at) => admin.allowed({ user, at })));
    expect(await allowed(ADA)).toEqual([true, false, false]);
    expect(await allowed(LOVELACE)).toEqual([true, true, true]);
  });

  it("so a set's past can be read by its present name", async () => {
    const { admin } = await startOrg();
    const { position: at } = await admin.commit([assign()]);
    await admin.commit([{ type: 'UpdatePermissionSet', permissionSet: 'Sales', name: 'Revenue' }]);
    const contents = (permissionSet: string, query = {}) =>
      admin.get('/v1/permission-set/contents', { permissionSet, ...query });
    for (const name of ['Sales', 'Revenue'])
      expect((await contents(name, { at })).body.permissionSet.name).toBe('Sales');
    expect(await contents('Sales')).toMatchObject(refusal(404, 'NOT_FOUND'));
  });
});

it('a caller without ViewSetup is offered only names of permissions that they hold or that every org has', async () => {
  const org = await startOrg();
  await org.admin.commit([
    { type: 'CreatePermissionSet', name: 'Secret' },
    { type: 'GrantPermissions', permissionSet: 'Secret', permissions: ['object:Merger__c:read'] },
    assign(),
  ]);
  const ada = org.as((await org.createToken(ADA)).token);
  const nearest = async (caller, permission) => (await caller.check({ permission })).body.notes[0].nearest;
  expect(await nearest(org.admin, 'object:Merger:read')).toBe('object:Merger__c:read');
  expect(await nearest(ada, 'object:Acount:read')).toBe(READ);
  expect(await nearest(ada, 'system:ViewSetp')).toBe('system:ViewSetup');

  const question = { user: ADA, permission: 'object:Merger:read' };
  const authzen = {
    subject: { type: 'user', id: ADA },
    action: { name: 'read' },
    resource: { type: 'object', id: 'Merger' },
  };
  const answers = await Promise.all([
    ada.check(question),
    ada.call('POST', '/v1/check', { checks: [question] }),
    ada.call('POST', '/access/v1/evaluation', authzen),
  ]);
  for (const { body } of answers) {
    expect(JSON.stringify(body)).toContain('UNKNOWN_PERMISSION');
    expect(JSON.stringify(body)).not.toContain('Merger__c');
  }
});
