import { assign, createUser, setWith } from '@permledger/domain/testing';
import { expect, it } from 'vitest';
import { fixture, KAFKA, LOCAL, outcomesOf } from '../testing/fixture.ts';

const EVE = 'eve@example.com';
const ID = 'offboard-eve';
const offboard = { id: ID, commands: [{ type: 'DeactivateUser', user: EVE }] };
const nothing = { id: ID, content: 'nothing', decide: () => [] };

async function orgWithEve(...rights: string[]) {
  const org = await fixture();
  await org.run(createUser(EVE));
  if (rights.length > 0) await org.run(...setWith('Rights', ...rights), assign(EVE, 'Rights'));
  return { ...org, eve: await org.tokenOf(EVE), start: (await org.events()).length };
}

it.each([[[]], [['system:ViewSetup']]])('a caller who holds %j stores nothing under a request id', async (rights) => {
  const { service, eve, start, typesAfter } = await orgWithEve(...rights);
  await service.submit(eve.caller, nothing);
  expect(await typesAfter(start)).toEqual([]);
  expect(await service.execute(LOCAL, offboard)).toMatchObject({ result: [{ changed: true }] });
});

it('anyone may revoke their own token, but that uses up no request id', async () => {
  const { service, eve, start, typesAfter } = await orgWithEve();
  await service.execute(eve.caller, { id: ID, commands: [{ type: 'RevokeToken', token: eve.id }] });
  await service.execute(LOCAL, offboard);
  expect(await typesAfter(start)).toEqual(['TokenRevoked', 'UserDeactivated']);
});

it('a caller who may write keeps the id of a request that changed nothing, even after losing that right', async () => {
  const { service, run, eve } = await orgWithEve('system:AssignPermissionSets');
  await service.submit(eve.caller, nothing);
  await run({ type: 'RevokeAssignment', user: EVE, permissionSet: 'Rights' });
  expect(await service.submit(eve.caller, nothing)).toMatchObject({ replayed: true });
});

it('a Kafka user with no right to write uses up no request id, and a redelivery is still refused', async () => {
  const { service, run } = await orgWithEve();
  await run({ type: 'SetKafkaUser', user: EVE });
  const request = { id: ID, commands: [createUser('mallory@example.com')] };
  const deliver = () => outcomesOf([service.execute(KAFKA, request, { source: 'kafka:t:0:7', recordRefusal: true })]);
  expect(await deliver()).toEqual(['FORBIDDEN']);

  await run({ type: 'SetKafkaUser', user: 'admin@permledger.local' });
  expect(await deliver()).toEqual(['FORBIDDEN']);
  expect(await service.execute(LOCAL, offboard)).toMatchObject({ result: [{ changed: true }] });
  expect(await deliver()).toEqual(['FORBIDDEN']);
});
