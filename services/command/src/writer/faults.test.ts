import { LedgerError } from '@permledger/domain';
import { assign, createSet, createUser, grant, revoke, unassign } from '@permledger/domain/testing';
import { openLog } from '@permledger/event-log';
import { describe, expect, it, vi } from 'vitest';
import { CommandService } from '../command-service.ts';
import { isRefusal } from '../refusal.ts';
import { fixture, KAFKA, LOCAL, logDown, ORG, START, outcomesOf } from '../testing/fixture.ts';

const ADA = 'ada@example.com';

/** An org with Ada and the set S. `after` gives the types of the events that follow those. */
async function given(options) {
  const setup = await fixture(options);
  const { position } = await setup.run(createUser(ADA), createSet('S'));
  setup.append.mockClear();
  return { ...setup, position, after: () => setup.typesAfter(position) };
}

describe('two services on one log', () => {
  it('found an org once, and give each name and each request id to one of them', async () => {
    const { service, another, events } = await fixture();
    const race = [service, another()].map(async (writer) => {
      const outcomes = [];
      for (let n = 0; n < 20; n++) {
        const withId = writer.execute(LOCAL, { id: `r${n}`, commands: [createSet(`S${n}`)] });
        outcomes.push(
          ...(await outcomesOf([withId, writer.execute(LOCAL, { commands: [createUser(`u${n}@example.com`)] })])),
        );
      }
      return outcomes;
    });
    const outcomes = (await Promise.all(race)).flat();
    expect(outcomes.filter((outcome) => outcome !== 'accepted')).toEqual(Array(20).fill('DUPLICATE_NAME'));
    expect(await events()).toHaveLength(5 + 40);
  });

  it('never refuse on a stale state', async () => {
    const { run, another, after } = await given();
    await another().execute(LOCAL, { commands: [assign(ADA, 'S')] });
    await run(unassign(ADA, 'S'));
    expect(await after()).toEqual(['PermissionSetAssigned', 'AssignmentRevoked']);
  });

  it('never take a revoke for a no-op on a stale state', async () => {
    const { run, another, after } = await given();
    await another().execute(LOCAL, { commands: [grant('S', 'custom:Refunds')] });
    await run(revoke('S', 'custom:Refunds'));
    expect(await after()).toEqual(['PermissionsGranted', 'PermissionsRevoked']);
  });

  it("know each other's new tokens and revoked ones", async () => {
    const { service, another, run, tokenOf } = await given();
    const other = another();
    await other.inspect(ORG, () => undefined);
    const { id, caller } = await tokenOf('admin@permledger.local');
    await other.screen(caller);
    await run({ type: 'RevokeToken', token: id });
    expect(await outcomesOf([other.execute(caller, { commands: [createSet('T')] }), service.screen(caller)])).toEqual([
      'UNAUTHENTICATED',
      'UNAUTHENTICATED',
    ]);
  });
});

describe('an append whose answer is lost', () => {
  it('is acknowledged, and not repeated, if it was stored', async () => {
    const { run, append, store, after } = await given();
    append.mockImplementationOnce((...write) => store(...write).then(() => Promise.reject(logDown())));
    await expect(run(assign(ADA, 'S'))).resolves.toMatchObject({ replayed: false });
    expect([await after(), append.mock.calls.length]).toEqual([['PermissionSetAssigned'], 1]);
  });

  it('is offered again if it was not', async () => {
    const { run, append, after } = await given();
    append.mockRejectedValueOnce(logDown());
    await run(assign(ADA, 'S'));
    expect(await after()).toEqual(['PermissionSetAssigned']);
  });

  it('is not decided again if it arrives after the log was read back', async () => {
    const { run, append, store, after } = await given();
    append.mockRejectedValueOnce(logDown()).mockImplementationOnce(async (...write) => {
      await store(...append.mock.calls[0]);
      return store(...write);
    });
    await run(assign(ADA, 'S'));
    expect(await after()).toEqual(['PermissionSetAssigned']);
  });

  it('is decided again if another writer took its place', async () => {
    const { run, another, append, after } = await given();
    append.mockImplementationOnce(async () => {
      await another().execute(LOCAL, { reason: 'First', commands: [assign(ADA, 'S')] });
      throw logDown();
    });
    expect(await outcomesOf([run(assign(ADA, 'S'))])).toEqual(['DUPLICATE_ASSIGNMENT']);
    expect(await after()).toEqual(['PermissionSetAssigned']);
  });

  it('is reported as in doubt if the log stays away, and its id takes effect once when it lands', async () => {
    const { service, append, store, after } = await given();
    append.mockRejectedValue(logDown());
    const request = { id: 'r1', commands: [assign(ADA, 'S')] };
    await expect(service.execute(LOCAL, request)).rejects.toMatchObject({
      code: 'LOG_UNAVAILABLE',
      message: expect.stringContaining('may or may not'),
    });
    await store(...append.mock.calls[0]);
    append.mockImplementation(store);
    expect(await service.execute(LOCAL, request)).toMatchObject({ replayed: true });
    expect(await after()).toEqual(['PermissionSetAssigned']);
  });
});

describe('a full disk', () => {
  const full = () => new LedgerError('STORAGE_FULL', 'No room.');

  it('fails the batch, with the outcomes that rested on it, and leaves no trace', async () => {
    const { run, append, after } = await given();
    append.mockRejectedValueOnce(full());
    expect(await outcomesOf([run(assign(ADA, 'S')), run(assign(ADA, 'S'))])).toEqual(['STORAGE_FULL', 'STORAGE_FULL']);
    await run(assign(ADA, 'S'));
    expect(await after()).toEqual(['PermissionSetAssigned']);
  });

  it('fails what is queued behind too, so that a sender who retries keeps its order', async () => {
    const { run, append, after } = await given();
    let behind: Promise<string[]> | undefined;
    append.mockImplementationOnce(() => {
      behind = outcomesOf([run(createSet('T'))]);
      return Promise.reject(full());
    });
    expect(isRefusal(await run(assign(ADA, 'S')).catch((error) => error))).toBe(false);
    expect([await behind, await after()]).toEqual([['STORAGE_FULL'], []]);
  });
});

describe('a commit too large for the store', () => {
  it('fails alone, and for Kafka for good', async () => {
    const { service, run, append, store, typesAfter } = await given();
    const { position } = await run({ type: 'SetKafkaUser', user: 'admin@permledger.local' });
    append.mockImplementation((org, after, lines) =>
      lines.join('').length > 5000
        ? Promise.reject(new LedgerError('COMMIT_TOO_LARGE', 'Too large.'))
        : store(org, after, lines),
    );
    const commands = [grant('S', ...Array.from({ length: 400 }, (_, n) => `apexClass:Class${n}`))];
    const writes = [
      run(createSet('A')),
      service.execute(KAFKA, { id: 'k', commands }, { recordRefusal: true }),
      run(...commands),
      run(createSet('B')),
    ];
    expect(await outcomesOf(writes)).toEqual(['accepted', 'COMMIT_TOO_LARGE', 'COMMIT_TOO_LARGE', 'accepted']);
    expect(await typesAfter(position)).toEqual(['PermissionSetCreated', 'RequestRefused', 'PermissionSetCreated']);
  });
});

describe('a clock that steps back', () => {
  it('dates no commit at or before an instant that has been answered for, warns once, and is followed again', async () => {
    const { service, run, clock, logger } = await given();
    clock.now = START + 5000;
    const { time: answered } = await service.execute(LOCAL, { dryRun: true, commands: [createSet('A')] });
    clock.now = START - 3_600_000;
    const times = [(await run(createSet('A'))).time, (await run(createSet('B'))).time];
    expect(times).toEqual([answered + 1, answered + 2]);
    expect(logger.warn).toHaveBeenCalledExactlyOnceWith(
      { behindMs: 3_605_000, detail: expect.stringContaining('Commit 1 is dated') },
      expect.stringContaining('stepped back'),
    );
    clock.now = START + 9000;
    expect((await run(createSet('C'))).time).toBe(START + 9000);
  });

  it("judges an expiry by the log's time, after a restart too", async () => {
    const { another, clock } = await given();
    clock.now = Date.UTC(2025, 0, 1);
    const commands = [assign(ADA, 'S', { expiresAt: '2025-06-01' })];
    expect(await outcomesOf([another().execute(LOCAL, { commands })])).toEqual(['INVALID_PERIOD']);
  });
});

describe('a real clock', () => {
  it('never gives a write the instant of one that was acknowledged before it', async () => {
    const { run } = await fixture({ clock: Date.now });
    const times = [];
    for (let n = 0; n < 100; n++) times.push((await run(createSet(`S${n}`))).time);
    expect(new Set(times).size).toBe(100);
  });
});

describe('a damaged or replaced log', () => {
  it('takes no write on a broken chain', async () => {
    const { log, another, append } = await given();
    const read = log.read.bind(log);
    vi.spyOn(log, 'read').mockImplementation(async (...page) =>
      (await read(...page)).map((line) => line.replace(ADA, 'eve@example.com')),
    );
    await expect(another().execute(LOCAL, { commands: [createSet('T')] })).rejects.toMatchObject({
      code: 'CHAIN_BROKEN',
      fields: { position: 6 },
    });
    expect(append).not.toHaveBeenCalled();
  });

  it('forgets what a restored backup does not hold, request ids too', async () => {
    const { log, position } = await given();
    const backup = await openLog(':memory:');
    await backup.append(ORG, 0, await log.read(ORG, 0, position));
    let current = log;
    const service = new CommandService({ log: new Proxy(log, { get: (_, name) => current[name].bind(current) }) });
    const request = { id: 'r1', commands: [assign(ADA, 'S')] };
    await service.execute(LOCAL, request);
    current = backup;
    expect(await service.execute(LOCAL, request)).toMatchObject({ replayed: false, position: position + 1 });
    await backup.close();
  });
});

describe('overload and shutdown', () => {
  it('turns writes away past the limit, and takes them again once the queue has drained', async () => {
    const { run } = await given({ queuedWrites: 2 });
    expect(await outcomesOf(['A', 'B', 'C'].map((name) => run(createSet(name))))).toEqual([
      'accepted',
      'accepted',
      'OVERLOADED',
    ]);
    await expect(run(createSet('C'))).resolves.toMatchObject({ replayed: false });
  });

  it('stores what is queued before it has closed, and takes nothing new', async () => {
    const { service, run, after } = await given();
    const queued = run(assign(ADA, 'S'));
    const closing = service.close();
    const outcomes = outcomesOf([queued, run(createSet('Late'))]);
    await closing;
    expect([await after(), await outcomes]).toEqual([['PermissionSetAssigned'], ['accepted', 'NOT_READY']]);
  });
});
