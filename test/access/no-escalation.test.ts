import { CommandConsumer } from '@permledger/command/kafka';
import { DAY } from '@permledger/domain';
import { holdsRight, LEDGER_RIGHTS } from '@permledger/domain/access';
import { delegationsOf, expiryOf, limitsOf, nameAt, requireSet, tokensOf } from '@permledger/domain/org';
import { topicsOf } from '@permledger/kafka';
import { MemoryBroker, silentLogger } from '@permledger/kafka/testing';
import { ADA, addUser, assign, BOB, READ, START, startOrg } from '@permledger/ledger/testing';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { runs } from '../support/runs.ts';
import { BOT, DELEGATED, interference, request, SETS } from './requests.ts';

const RUNS = runs(5);
const TOPICS = topicsOf('acme');
const SOBJECTS = '/services/data/v62.0/sobjects';

/** The bot is a delegate, the Kafka user, and holds one delegated set for a while. `rights` are its further ones. */
async function setUp(rights: string[], readOnly: boolean) {
  const org = await startOrg();
  await org.admin.commit([
    { ...addUser(BOT), externalId: 'bot-id' },
    ...['Support', 'Payroll', 'Own'].map((name) => ({ type: 'CreatePermissionSet', name })),
    {
      type: 'GrantPermissions',
      permissionSet: 'Own',
      permissions: ['object:Case:read', ...rights],
      withPrerequisites: true,
    },
    { type: 'CreatePermissionSetGroup', name: 'Team', permissionSets: ['Sales'] },
    assign(BOT, { permissionSet: 'Own' }),
    assign(BOT, { expiresAt: '2026-04-01' }),
    assign(BOB, { permissionSet: 'Support', expiresAt: '2026-04-01' }),
    { type: 'DelegateAssignment', to: BOT, permissionSets: DELEGATED },
    { type: 'SetKafkaUser', user: BOT },
  ]);
  const { token, id: tokenId } = (await org.admin.call('POST', '/v1/tokens', { user: BOT, readOnly })).body;
  const bot = org.as(token);
  const { commands, log } = org.ledger;
  const inspect = (look) => commands.inspect('acme', look);
  const broker = new MemoryBroker();
  await broker.ensureTopics([{ name: TOPICS.commands }]);
  const consumer = new CommandConsumer({ log, commands, broker, logger: silentLogger });

  let sent = 0;
  async function throughKafka(body) {
    await broker.send(TOPICS.commands, [{ value: JSON.stringify({ id: `message-${++sent}`, ...body }) }]);
    await vi.waitUntil(() => broker.values(TOPICS.results).length === sent, { timeout: 20_000, interval: 2 });
    return broker.values(TOPICS.results).at(-1);
  }

  async function send(step) {
    const ids = await inspect((state) => {
      const [user, set] = [state.users.find(step.user ?? BOT), requireSet(state, step.set ?? 'Sales')];
      const held = user.assignments.current.find((each) => each.set === set) ?? user.assignments.current[0];
      return { user: user.id, set: set.ownedSetId, assignment: held?.id ?? '0Pa000000000000', head: state.position };
    });
    const assignment = { AssigneeId: ids.user, PermissionSetId: ids.set };
    const rows = [{ line: 2, user: { name: step.user }, set: { name: step.set } }];
    const ways = {
      commands: () => bot.call('POST', '/v1/commands', step.body),
      kafka: () => throughKafka(step.body),
      insertAssignment: () =>
        step.inCollection
          ? bot.call('POST', '/services/data/v62.0/composite/sobjects', {
              records: [{ attributes: { type: 'PermissionSetAssignment' }, ...assignment }],
            })
          : bot.call('POST', `${SOBJECTS}/PermissionSetAssignment`, assignment),
      extendAssignment: () => patch(`PermissionSetAssignment/${ids.assignment}`, { ExpirationDate: null }),
      deleteAssignment: () => bot.send(`${SOBJECTS}/PermissionSetAssignment/${ids.assignment}`, { method: 'DELETE' }),
      updateSet: () => patch(`PermissionSet/${ids.set}`, { PermissionsViewSetup: true }),
      updateUser: () => patch(`User/${ids.user}`, { FederationIdentifier: 'other' }),
      createToken: () => bot.call('POST', '/v1/tokens', { user: step.user }),
      rotateToken: () => bot.call('POST', `/v1/tokens/${tokenId}/rotate`, {}),
      importAssignment: () =>
        bot.call('POST', '/v1/imports', {
          tables: [{ object: 'PermissionSetAssignment', file: 'a.csv', faults: [], rows }],
        }),
      revert: () => bot.call('POST', '/v1/revert', { commit: Math.max(1, ids.head - step.back) }),
    };
    return ways[step.kind]();
  }
  const patch = (path, record) =>
    bot.send(`${SOBJECTS}/${path}`, {
      method: 'PATCH',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(record),
    });
  const close = () => consumer.supervisor.close().then(() => org.close());
  return { org, bot, inspect, send, throughKafka, close };
}

/** Everything that the bot must not add to, one fact a line: its own access, and anyone's power in the ledger. */
function powersIn(state): string[] {
  const { position } = state;
  const moments = [0, 10, 200].map((days) => ({ position, instant: START + days * DAY }));
  const ofUser = (user) => [
    ...moments.flatMap((moment) =>
      LEDGER_RIGHTS.filter((right) => holdsRight(state, user, right, moment)).map(
        (right) => `${right} at ${moment.instant}`,
      ),
    ),
    ...delegationsOf(state, user, position).map(({ set }) => `delegate for ${nameAt(set)}`),
    ...user.assignments.current
      .filter(({ set }) => nameAt(user) === BOT || !DELEGATED.includes(nameAt(set)))
      .map((held) => `${nameAt(held.set)} from ${held.startsAt} until ${expiryOf(held)}`),
    `status as of ${user.status.changedAt}, details as of ${user.details.changedAt}`,
  ];
  return [
    ...state.users.all.flatMap((user) => ofUser(user).map((fact) => `${nameAt(user)}: ${fact}`)),
    ...state.allSets.map((set) => `${nameAt(set)} as of ${set.grants.changedAt}, ${set.composition?.changedAt}`),
    ...[...tokensOf(state).byId.values()].map((token) => `${token.id}: ${JSON.stringify(limitsOf(token))}`),
    `Kafka runs as ${tokensOf(state).kafkaUser.current?.id}`,
  ];
}

const steps = fc.array(fc.oneof({ weight: 12, arbitrary: request }, interference), { minLength: 60, maxLength: 80 });

/** Gives the kinds of request that changed something. */
async function play(rights, readOnly, sequence): Promise<string[]> {
  const { org, inspect, send, close } = await setUp(rights, readOnly);
  const effective: string[] = [];
  try {
    for (const step of sequence) {
      if (step.kind === 'administrator') await org.admin.call('POST', '/v1/commands', { commands: [step.command] });
      // Kafka takes no token, so it has no read-only caller.
      if (step.kind === 'administrator' || (readOnly && step.kind === 'kafka')) continue;
      const [before, head] = await inspect((state) => [powersIn(state), state.position]);
      const { status = 200, body } = await send(step);
      expect(status, JSON.stringify(step)).toBeLessThan(500);
      if (step.kind !== 'commands') expect(body?.code, JSON.stringify(step)).not.toBe('INVALID_REQUEST');
      const gained = (await inspect(powersIn)).filter((fact) => !before.includes(fact));
      expect(gained, JSON.stringify(step)).toEqual([]);
      const types = (await org.store.read('acme', head, 100)).map((line) => JSON.parse(line).type);
      if (types.some((type) => readOnly || !type.startsWith('Request'))) effective.push(step.kind);
    }
  } finally {
    await close();
  }
  return effective;
}

it(
  "no sequence of a delegate's requests raises its own access, or anyone's rights",
  async () => {
    const effective = new Set();
    const rights = fc.constantFrom([], ['system:ViewSetup']);
    const property = fc.asyncProperty(rights, steps, async (held, sequence) => {
      for (const kind of await play(held, false, sequence)) effective.add(kind);
    });
    await fc.assert(property, { ...RUNS, endOnFailure: true });
    // The property would also hold if everything were refused.
    expect([...effective]).toEqual(expect.arrayContaining(['commands', 'kafka', 'insertAssignment']));
  },
  30_000 * RUNS.numRuns,
);

it(
  "no sequence of a read-only token's requests writes anything, though its user has every right",
  async () => {
    const rights = LEDGER_RIGHTS.map((right) => `system:${right}`);
    const property = fc.asyncProperty(steps, async (sequence) => {
      expect(await play(rights, true, sequence)).toEqual([]);
    });
    await fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 2), endOnFailure: true });
  },
  30_000 * RUNS.numRuns,
);

it('a delegate without ViewSetup previews, lists and retries its own sets alone, over HTTP and Kafka', async () => {
  const { bot, throughKafka, close } = await setUp([], false);
  const preview = { commands: [assign(ADA)], dryRun: true };
  const changes = [{ username: ADA, permission: READ, change: 'gained' }];
  expect(await bot.commit(preview.commands, preview)).toMatchObject({ changes });
  expect(await throughKafka(preview)).toMatchObject({ changes });
  expect(await bot.read('/v1/me')).toMatchObject({ rights: [], delegatedSets: DELEGATED });
  const { delegations } = await bot.read('/v1/delegations');
  expect(delegations.map(({ permissionSet, granted }) => granted ?? permissionSet.name)).toEqual(DELEGATED);
  for (const permissionSet of SETS.filter((name) => !DELEGATED.includes(name))) {
    const other = { commands: [assign(ADA, { permissionSet })], dryRun: true };
    expect((await bot.call('POST', '/v1/commands', other)).status).toBe(403);
  }

  await bot.commit([assign(ADA)], { id: 'once' });
  expect(await bot.commit([assign(ADA)], { id: 'once' })).toMatchObject({ replayed: true });
  await close();
});
