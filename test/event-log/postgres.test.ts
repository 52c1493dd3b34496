import { randomUUID } from 'node:crypto';
import { describeEventLog, history, openForTest, problem } from '@permledger/event-log/testing';
import { serverFor } from '@permledger/infra/servers';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { newDatabase, sql } from './databases.ts';

const server = await serverFor('postgres', 'the PostgreSQL log');
afterAll(() => server?.dispose());

describe.skipIf(!server)('the PostgreSQL log', () => {
  const { commits, lines } = history([2, 1]);
  let url: string;
  beforeAll(async () => {
    url = await newDatabase(server!.url);
  });

  describeEventLog('PostgreSQL', async () => [await openForTest(url), await openForTest(url)]);

  it.each([
    "UPDATE permledger_events SET line = ''",
    'DELETE FROM permledger_events',
    'TRUNCATE permledger_events',
    'SET session_replication_role = replica; DELETE FROM permledger_events',
  ])('refuses even a superuser who runs %s', async (statement) => {
    await openForTest(url);
    await expect(sql(url, statement)).rejects.toThrow(/append-only/);
  });

  it('is laid out once when many processes start together, and refused when its format is newer', async () => {
    const fresh = await newDatabase(server!.url);
    await Promise.all(Array.from({ length: 6 }, () => openForTest(fresh)));
    expect((await sql(fresh, 'UPDATE permledger_format SET version = 2')).rowCount).toBe(1);
    await expect(openForTest(fresh)).rejects.toEqual(problem('UNSUPPORTED_FORMAT', /format 2/));
  });

  it('refuses a database that cannot hold every name', async () => {
    const latin = await newDatabase(server!.url, "ENCODING LATIN1 LOCALE 'C' TEMPLATE template0");
    await expect(openForTest(latin)).rejects.toEqual(problem('INVALID_CONFIGURATION', /LATIN1/));
  });

  it('needs no more than SELECT and INSERT once it is laid out', async () => {
    await openForTest(url);
    const role = `writer_${randomUUID().slice(0, 8)}`;
    await sql(url, `CREATE ROLE ${role} LOGIN PASSWORD 's3cret'`);
    await sql(
      url,
      `GRANT SELECT ON permledger_format TO ${role}; GRANT SELECT, INSERT ON permledger_events TO ${role}`,
    );
    const log = await openForTest(Object.assign(new URL(url), { username: role, password: 's3cret' }).href);
    expect(await log.append('narrow', 0, lines)).toBe('appended');
    expect(log.location).not.toContain('s3cret');
  });

  it('wakes by NOTIFY alone, and listens again after its connections are cut', async ({ onTestFinished }) => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const log = await openForTest(url);
    const wake = vi.fn();
    const woken = async () => {
      while (wake.mock.calls.length === 0) await new Promise((resolve) => setTimeout(resolve, 20));
      wake.mockClear();
    };
    const others = 'FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()';
    log.watch('cut', wake);
    await woken();
    await log.append('cut', 0, commits[0].lines);
    await woken();

    await sql(url, `SELECT pg_terminate_backend(pid, 10000) ${others}`);
    while ((await sql(url, `SELECT ${others} AND query LIKE 'LISTEN%' AND state = 'idle'`)).rowCount === 0) {
      vi.advanceTimersToNextTimer();
    }
    await log.head('cut');
    wake.mockClear();
    expect(await log.append('cut', 2, commits[1].lines)).toBe('appended');
    await woken();
  });

  it('wakes by polling when no notification comes', async () => {
    const log = await openForTest(url);
    const wake = vi.fn();
    log.watch('quiet', wake);
    await expect.poll(() => wake.mock.calls.length, { timeout: 20_000 }).toBe(1);
    await sql(url, `INSERT INTO permledger_events VALUES ('quiet', 1, '${history([1]).lines[0]}')`);
    await expect.poll(() => wake.mock.calls.length, { timeout: 20_000 }).toBe(2);
  });

  it('stops waiting for a server that does not answer, and recovers', async () => {
    const log = await vi.waitFor(() => openForTest(`${url}?query_timeout=1500`), 20_000);
    const blocker = new pg.Client(url);
    await blocker.connect();
    await blocker.query('BEGIN; LOCK permledger_events');
    await expect(log.head('blocked')).rejects.toEqual(problem('LOG_UNAVAILABLE', /timeout/));
    await blocker.end();
    expect(await log.append('blocked', 0, lines)).toBe('appended');
  });

  it('reports a full disk as such', async () => {
    const full = await newDatabase(server!.url);
    const log = await openForTest(full);
    await sql(
      full,
      `CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
       CREATE TRIGGER no_room BEFORE INSERT ON permledger_events EXECUTE FUNCTION no_room()`,
    );
    await expect(log.append('acme', 0, lines)).rejects.toEqual(problem('STORAGE_FULL'));
  });
});
