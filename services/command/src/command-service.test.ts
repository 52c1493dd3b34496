import { DAY } from '@permledger/domain';
import { recordPermissions, recordSet, recordUser } from '@permledger/domain/commits';
import { ADMIN_USERNAME } from '@permledger/domain/org';
import { assign, createSet, createUser, setWith, unassign } from '@permledger/domain/testing';
import { describe, expect, it, vi } from 'vitest';
import { isRefusal } from './refusal.ts';
import { fixture, KAFKA, LOCAL, ORG, outcomesOf, START } from './testing/fixture.ts';
import { digestOf } from './writer/digest.ts';

const ADA = 'ada@example.com';
const BOOTSTRAP_EVENTS = 5;

describe('a new org', () => {
  it('is bootstrapped by its first write, as a commit of its own in the same append', async () => {
    const { service, append, events } = await fixture();
    const outcome = await service.execute(
      { ...LOCAL, onBehalfOf: 'os-user' },
      { reason: 'Joins', commands: [createUser(ADA)] },
    );
    expect(outcome).toMatchObject({ orgCreated: true, commit: BOOTSTRAP_EVENTS + 1, position: BOOTSTRAP_EVENTS + 1 });
    expect(append).toHaveBeenCalledOnce();
    expect((await events()).slice(-2)).toMatchObject([
      { commit: 1, type: 'PermissionSetAssigned' },
      { commit: BOOTSTRAP_EVENTS + 1, actor: ADMIN_USERNAME, onBehalfOf: 'os-user', reason: 'Joins' },
    ]);
  });

  it('is not bootstrapped by a refusal, a dry run, a token or Kafka', async () => {
    const { service, log } = await fixture();
    const commands = [createUser(ADA)];
    const outcomes = await outcomesOf([
      service.execute(LOCAL, { commands: [createUser('bad')] }),
      service.execute(LOCAL, { dryRun: true, commands }),
      service.execute({ kind: 'token', org: ORG, hash: 'made up' }, { commands }),
      service.execute(KAFKA, { id: 'k', commands }, { recordRefusal: true }),
    ]);
    expect(outcomes).toEqual(['INVALID_NAME', 'accepted', 'UNAUTHENTICATED', 'UNAUTHENTICATED']);
    expect(await log.orgs()).toEqual([]);
  });

  it('takes past dates, never backwards, until its first ordinary write', async () => {
    const { service, run, events } = await fixture();
    const dated = (name, time) =>
      service.submit(LOCAL, { time: Date.parse(time), decide: (draft) => void recordSet(draft, 'set', name) });
    await dated('A', '2020-05-01');
    await dated('B', '2019-01-01');
    await run(createSet('C'));
    await dated('D', '2021-01-01');
    const dates = (await events())
      .slice(BOOTSTRAP_EVENTS - 1)
      .map(({ time, recordedAt }) => [time.slice(0, 4), recordedAt?.slice(0, 4)]);
    expect(dates).toEqual([
      ['2020', '2026'],
      ['2020', '2026'],
      ['2020', '2026'],
      ['2026', undefined],
      ['2026', undefined],
    ]);
  });
});

describe('writes that arrive together', () => {
  it('are decided in order and share appends, and a refusal spoils no other', async () => {
    const { run, append, typesAfter } = await fixture();
    await run(createSet('Sales'));
    // Time is held still, so that a slow machine does not end the batch early.
    const now = vi.spyOn(performance, 'now').mockReturnValue(0);
    const outcomes = await outcomesOf([
      run(createUser(ADA)),
      run(assign(ADA, 'Sales'), assign(ADA, 'Nothing')),
      run(assign(ADA, 'Sales')),
      run(unassign(ADA, 'Sales')),
    ]);
    now.mockRestore();
    expect(outcomes).toEqual(['accepted', 'NOT_FOUND', 'accepted', 'accepted']);
    expect(append).toHaveBeenCalledTimes(2);
    expect(await typesAfter(BOOTSTRAP_EVENTS + 1)).toEqual([
      'UserCreated',
      'PermissionSetAssigned',
      'AssignmentRevoked',
    ]);
  });

  it('are refused from the moment that a token or a right is revoked', async () => {
    const { service, run, tokenOf } = await fixture();
    await run(createUser(ADA), assign(ADA, 'LedgerAdministrator'));
    const { id, caller } = await tokenOf(ADA);
    const asAda = (name) => service.execute(caller, { commands: [createSet(name)] });
    const outcomes = await outcomesOf([
      asAda('A'),
      run(unassign(ADA, 'LedgerAdministrator')),
      asAda('B'),
      run({ type: 'RevokeToken', token: id }),
      asAda('C'),
    ]);
    expect(outcomes).toEqual(['accepted', 'accepted', 'FORBIDDEN', 'accepted', 'UNAUTHENTICATED']);
  });

  it('let just one through at an expected position', async () => {
    const { service, run } = await fixture();
    const { position } = await run(createUser(ADA));
    const at = (name) => service.execute(LOCAL, { expectedPosition: position, commands: [createSet(name)] });
    expect(await outcomesOf([at('A'), at('B')])).toEqual(['accepted', 'POSITION_CONFLICT']);
  });

  it('leave a lasting administrator, whatever records their events', async () => {
    const { service } = await fixture();
    const decide = (draft) => recordPermissions(draft, draft.state.allSets[0], ['system:ViewSetup'], false);
    await expect(service.submit(LOCAL, { decide })).rejects.toMatchObject({ code: 'LAST_ADMINISTRATOR' });
  });

  it('are not seen by an inspection until they are durable', async () => {
    const { service, run } = await fixture();
    await run(createSet('Sales'));
    let seen: Promise<unknown> | undefined;
    const decide = async (draft) => {
      recordUser(draft, ADA);
      seen = service.inspect(ORG, (state) => state.users.find(ADA));
      await new Promise(setImmediate);
      throw new TypeError('A bug');
    };
    await expect(service.submit(LOCAL, { decide })).rejects.toThrow('A bug');
    expect(await seen).toBeUndefined();
  });
});

describe('a request id', () => {
  const request = { id: 'r1', commands: [createUser(ADA)] };

  it('takes effect once: in one batch, later, and after a restart', async () => {
    const { service, another, typesAfter } = await fixture();
    const [first, twin] = await Promise.all([service.execute(LOCAL, request), service.execute(LOCAL, request)]);
    const retries = [twin, await service.execute(LOCAL, request), await another().execute(LOCAL, request)];
    for (const retry of retries) expect(retry).toEqual({ ...first, orgCreated: false, replayed: true });
    expect(await typesAfter(BOOTSTRAP_EVENTS)).toEqual(['UserCreated']);
  });

  it('gets its first result even if that changed nothing, and things have changed since', async () => {
    const { service, another, run, typesAfter } = await fixture();
    const { position } = await run(createUser(ADA));
    const idle = { id: 'r2', commands: [{ type: 'ActivateUser', user: ADA }] };
    const first = await service.execute(LOCAL, idle);
    await run({ type: 'DeactivateUser', user: ADA });
    expect(await another().execute(LOCAL, idle)).toEqual({ ...first, commit: undefined, replayed: true });
    expect(await typesAfter(position)).toEqual(['RequestChangedNothing', 'UserDeactivated']);
  });

  it.each([
    { commands: [createUser('bob@example.com')] },
    { reason: 'Other' },
    { onBehalfOf: 'bob' },
    { expectedPosition: 6 },
  ])('is refused with other content: %j', async (other) => {
    const { service } = await fixture();
    await service.execute(LOCAL, request);
    await expect(service.execute(LOCAL, { ...request, ...other })).rejects.toMatchObject({ code: 'REQUEST_ID_REUSED' });
  });

  it('is not used up by a refusal or a dry run', async () => {
    const { service } = await fixture();
    await outcomesOf([
      service.execute(LOCAL, { id: 'r1', commands: [createUser('bad')] }),
      service.execute(LOCAL, { ...request, dryRun: true }),
    ]);
    expect(await service.execute(LOCAL, request)).toMatchObject({ replayed: false, commit: BOOTSTRAP_EVENTS + 1 });
  });

  it('tells nothing to a caller without a live token', async () => {
    const { service } = await fixture();
    await service.execute(LOCAL, request);
    await expect(service.execute({ kind: 'token', org: ORG, hash: 'x' }, request)).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
  });

  it('has a digest that no release may change, whatever the order of keys', () => {
    const digest = digestOf({ reason: 'r', content: [{ type: 'CreateUser', username: ADA, profile: undefined }] });
    expect(digestOf({ content: [{ username: ADA, type: 'CreateUser' }], reason: 'r', source: 'kafka' })).toBe(digest);
    expect(digest).toBe('SirWBA5K5RmEvtCa3oHqq3fMSrg_DSGEaA29IAeFYKY');
  });
});

describe('Kafka', () => {
  const options = { recordRefusal: true, source: 'kafka' };
  const named = [createUser(ADA), { type: 'SetKafkaUser', user: ADA }];

  it('has its refusals recorded, so that a redelivery is not accepted later', async () => {
    const { service, another, run, events } = await fixture();
    await run(...named);
    const request = { id: 'k1', commands: [createSet('Sales')] };
    const refusal = await service.execute(KAFKA, request, options).catch((error) => error);
    expect([isRefusal(refusal), refusal.code]).toEqual([true, 'FORBIDDEN']);
    expect((await events()).at(-1)).toMatchObject({ type: 'RequestRefused', actor: ADA, position: refusal.position });

    await run(assign(ADA, 'LedgerAdministrator'));
    const { code, message, position } = refusal;
    await expect(another().execute(KAFKA, request, options)).rejects.toMatchObject({ code, message, position });
  });

  it("gets the first result of a request that came over HTTP, whatever its user's rights", async () => {
    const { service } = await fixture();
    const request = { id: 'k1', commands: named };
    const { result } = await service.execute(LOCAL, request);
    expect(await service.execute(KAFKA, request, options)).toMatchObject({ result, replayed: true });
  });

  it('is not refused for good while the org has named no user', async () => {
    const { service, run } = await fixture();
    await run(createUser(ADA));
    const error = await service.execute(KAFKA, { id: 'k1', commands: [createSet('S')] }, options).catch((each) => each);
    expect([error.code, isRefusal(error)]).toEqual(['UNAUTHENTICATED', false]);
  });

  it('is refused for good when a message meets a bug, so that it blocks no other', async () => {
    const { service, run, logger } = await fixture();
    await run(...named);
    const error = await service.submit(KAFKA, { id: 'k1', ...options, decide: () => null.bug }).catch((each) => each);
    expect([error.code, isRefusal(error)]).toEqual(['INTERNAL', true]);
    expect(logger.error).toHaveBeenCalledOnce();
  });
});

describe('a dry run', () => {
  it('shows the access that would change, and writes nothing, not even a due expiry', async () => {
    const { service, run, clock, log } = await fixture();
    const { position } = await run(
      createUser(ADA),
      ...setWith('A', 'custom:A'),
      createSet('B'),
      assign(ADA, 'B', { expiresAt: '2026-01-01' }),
    );
    clock.now += DAY;
    const outcome = await service.execute(LOCAL, { dryRun: true, commands: [assign(ADA, 'A')] });
    expect(outcome).toMatchObject({ position, changes: [{ username: ADA, permission: 'custom:A', change: 'gained' }] });
    expect((await log.head(ORG)).position).toBe(position);
    await expect(run(assign(ADA, 'A'))).resolves.toMatchObject({ result: [{ changed: true }] });
  });

  it('needs ViewSetup too', async () => {
    const { service, run, tokenOf } = await fixture();
    await run(createUser(ADA), ...setWith('Assigner', 'system:AssignPermissionSets'), assign(ADA, 'Assigner'));
    const { caller } = await tokenOf(ADA);
    const commands = [assign(ADMIN_USERNAME, 'Assigner')];
    expect(
      await outcomesOf([service.execute(caller, { dryRun: true, commands }), service.execute(caller, { commands })]),
    ).toEqual(['FORBIDDEN', 'accepted']);
  });
});

describe('starts and expiries', () => {
  const period = { startsAt: '2026-01-02', expiresAt: '2026-01-03' };

  it('enter the history before the next write, without upsetting its expected position', async () => {
    const { service, run, clock, events } = await fixture();
    const { position } = await run(createUser(ADA), createSet('S'), assign(ADA, 'S', period));
    clock.now += 9 * DAY;
    await service.execute(LOCAL, { expectedPosition: position, commands: [unassign(ADA, 'S')] });
    expect((await events()).slice(position).map(({ type, actor }) => [type, actor])).toEqual([
      ['AssignmentStarted', 'system'],
      ['AssignmentExpired', 'system'],
      ['AssignmentRevoked', ADMIN_USERNAME],
    ]);
  });

  it('enter it before an ordinary write that is queued behind one that is dated back', async () => {
    const { service, run, clock, typesAfter } = await fixture();
    const { position } = await run(createUser(ADA), createSet('S'), assign(ADA, 'S', period));
    clock.now += 9 * DAY;
    const dated = service.submit(LOCAL, { time: START, late: 'record', decide: () => undefined });
    await Promise.all([dated, run(unassign(ADA, 'S'))]);
    expect(await typesAfter(position)).toEqual(['AssignmentStarted', 'AssignmentExpired', 'AssignmentRevoked']);
  });

  it('are split over commits when there are very many', async () => {
    const { run, clock, events } = await fixture();
    const users = Array.from({ length: 300 }, (_, n) => `u${n}@example.com`);
    const { position } = await run(
      createSet('S'),
      ...users.flatMap((user) => [createUser(user), assign(user, 'S', period)]),
    );
    clock.now += 9 * DAY;
    await run(createSet('T'));
    const commits = (await events()).slice(position).filter((event) => event.position === event.commit);
    expect(commits.map(({ commit, commitEnd }) => commitEnd - commit + 1)).toEqual([500, 100, 1]);
  });

  it('are recorded once by the timers of two services, though a third set them', async () => {
    const { run, another, clock, typesAfter } = await fixture();
    const timed = [another(), another()];
    for (const service of timed) service.start();
    const { position } = await run(createUser(ADA), createSet('S'), assign(ADA, 'S', period));
    clock.now = START + DAY;
    await vi.waitFor(async () => expect(await typesAfter(position)).not.toEqual([]), 30_000);
    await Promise.all(timed.map((service) => service.close()));
    expect(await typesAfter(position)).toEqual(['AssignmentStarted']);
  });
});
