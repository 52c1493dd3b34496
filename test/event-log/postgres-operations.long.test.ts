import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { describeEventLog, history, openForTest, problem } from '@permledger/event-log/testing';
import { orSkip, startPgBouncer, startPostgres } from '@permledger/infra/servers';
import pg from 'pg';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Proxy } from '../faults/proxy.ts';
import { sql } from './databases.ts';

// These tests change the server's settings, so they have one of their own.
const server = await orSkip('running on PostgreSQL', () => startPostgres());
const bouncer = server && (await orSkip('running behind PgBouncer', () => startPgBouncer(server.port)));
afterAll(() => Promise.all([bouncer?.dispose(), server?.dispose()]));

const { commits, lines } = history([2, 1]);
const slowly = { timeout: 20_000 };

async function configure(setting: string, value: string) {
  await sql(server.url, `ALTER SYSTEM SET ${setting} = '${value}'`);
  await sql(server.url, 'SELECT pg_reload_conf()');
  await expect.poll(async () => (await sql(server.url, `SHOW ${setting}`)).rows[0][setting], slowly).toBe(value);
}

async function waitingBackends() {
  const waiting = "application_name = 'permledger' AND wait_event_type IN ('Lock', 'IPC')";
  return (await sql(server.url, `SELECT FROM pg_stat_activity WHERE ${waiting}`)).rowCount;
}

describe.skipIf(!bouncer)('behind PgBouncer in transaction mode', () => {
  describeEventLog('PgBouncer', async () => [await openForTest(bouncer.url), await openForTest(bouncer.url)]);

  it("leaves no setting behind for the pooler's other clients", async () => {
    const log = await openForTest(bouncer.url);
    await Promise.all(Array.from({ length: 12 }, () => log.head('acme')));
    for (let n = 0; n < 6; n++)
      expect((await sql(bouncer.url, 'SHOW lock_timeout')).rows).toEqual([{ lock_timeout: '0' }]);
  });
});

describe.skipIf(!bouncer).each(['directly', 'through PgBouncer'])('connected %s', (way) => {
  const org = way.replaceAll(' ', '-');
  const urlWith = (parameters: string) => `${(way === 'directly' ? server : bouncer).url}?${parameters}`;
  /** On a busy machine, even the statements that open the log can run into so short a timeout. */
  const openWithTimeout = (ms: number) => vi.waitFor(() => openForTest(urlWith(`query_timeout=${ms}`)), slowly);

  it('never reads from a standby that takes over the address of the primary', async () => {
    const address = await Proxy.open(server.port);
    onTestFinished(() => address.close());
    const pooler = way === 'directly' ? undefined : await startPgBouncer(address.port);
    onTestFinished(() => pooler?.dispose());
    const log = await openForTest(pooler?.url ?? server.url.replace(`:${server.port}/`, `:${address.port}/`));
    await log.append(org, 0, commits[0].lines);
    const standby = await startPostgres({ standbyOf: server });
    onTestFinished(() => standby.dispose());
    await log.append(org, 2, commits[1].lines);

    address.moveTo(standby.port);
    for (const call of [() => log.head(org), () => log.read(org, 0, 9), () => log.append(org, 2, commits[1].lines)]) {
      await expect.poll(() => call().catch((error) => error), slowly).toEqual(problem('LOG_UNAVAILABLE', /standby/));
    }
    address.moveTo(server.port);
    await expect.poll(() => log.head(org), slowly).toMatchObject({ position: 3 });
  });

  it('leaves one backend waiting while a synchronous standby is down, however many writes time out', async () => {
    const log = await openWithTimeout(1000);
    await configure('synchronous_standby_names', 'absent');
    try {
      for (const name of ['a', 'a', 'a', 'b', 'c']) {
        await expect(log.append(`${org}-${name}`, 0, lines)).rejects.toEqual(problem('LOG_UNAVAILABLE'));
      }
      await expect.poll(waitingBackends, slowly).toBe(1);
      await expect.poll(() => log.head(`${org}-a`), slowly).toMatchObject({ position: 0 });
    } finally {
      await configure('synchronous_standby_names', '');
    }
    await expect.poll(() => log.head(`${org}-a`), slowly).toMatchObject({ position: 3 });
  });

  it('leaves no backend waiting for a locked table, and waits for ever with query_timeout=0', async () => {
    const [hasty, patient] = [await openWithTimeout(200), await openForTest(urlWith('query_timeout=0'))];
    const blocker = new pg.Client(server.url);
    await blocker.connect();
    await blocker.query('BEGIN; LOCK permledger_events');
    const waiting = patient.head('locked');
    await expect(hasty.head('locked')).rejects.toEqual(problem('LOG_UNAVAILABLE', /timeout/));
    await expect(hasty.append('locked', 0, lines)).rejects.toEqual(problem('LOG_UNAVAILABLE', /timeout/));
    await expect.poll(waitingBackends, slowly).toBe(1);
    await blocker.end();
    expect(await waiting).toMatchObject({ position: 0 });
  });
});

describe.skipIf(!server)('sslmode', () => {
  let connections = 0;
  async function isEncrypted(parameters: string) {
    const name = `tls${++connections}`;
    await openForTest(`${server.url}?application_name=${name}&${parameters}`);
    const ours = `pg_stat_ssl JOIN pg_stat_activity USING (pid) WHERE application_name = '${name}'`;
    return (await sql(server.url, `SELECT ssl FROM ${ours}`)).rows[0].ssl;
  }

  it('means what it means to psql', async () => {
    expect(await isEncrypted('sslmode=prefer')).toBe(false);
    await expect(isEncrypted('sslmode=require')).rejects.toEqual(problem('LOG_UNAVAILABLE', /SSL/));
    await expect(isEncrypted('sslmode=required')).rejects.toEqual(problem('INVALID_CONFIGURATION', /one of/));

    const { uid, gid } = statSync(server.folder);
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=elsewhere -keyout server.key -out server.crt';
    execFileSync('openssl', request.split(' '), { cwd: server.folder, uid, gid, stdio: 'ignore' });
    await configure('ssl', 'on');
    const root = `sslrootcert=${join(server.folder, 'server.crt')}`;
    for (const parameters of ['sslmode=require', 'sslmode=prefer', `sslmode=verify-ca&${root}`]) {
      expect(await isEncrypted(parameters)).toBe(true);
    }
    for (const parameters of ['sslmode=verify-full', `sslmode=verify-full&${root}`]) {
      await expect(isEncrypted(parameters)).rejects.toEqual(problem('LOG_UNAVAILABLE', /certificate/));
    }
    vi.stubEnv('PGSSLMODE', 'require');
    const log = await openForTest(server.url).finally(() => vi.unstubAllEnvs());
    expect(Math.abs((await log.clock()) - Date.now())).toBeLessThan(5000);
  });
});
