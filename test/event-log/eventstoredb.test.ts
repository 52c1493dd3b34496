import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeEventLog, history, openForTest, problem, temporaryFolder } from '@permledger/event-log/testing';
import { serverFor } from '@permledger/infra/servers';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { type StandInOptions, startStandIn } from './stand-in/stand-in.ts';

async function standInForTest(options?: StandInOptions) {
  const standIn = await startStandIn(options);
  onTestFinished(() => standIn.stop());
  return standIn;
}

describeEventLog('EventStoreDB stand-in', async () => {
  const { url } = await standInForTest();
  return [await openForTest(url), await openForTest(url)];
});

const real = await serverFor('kurrentdb', 'the event log contract on a real KurrentDB');
afterAll(() => real?.dispose());
describe.skipIf(!real)('a real server', () => {
  describeEventLog('KurrentDB', async () => [await openForTest(real!.url), await openForTest(real!.url)]);
});

describe('the EventStoreDB log', () => {
  const STREAM = 'permledger-acme';
  const { commits, lines, head } = history([2, 2, 1]);

  /** The first commit is stored. */
  async function setUp(options?: StandInOptions, parameters = '') {
    const standIn = await standInForTest(options);
    const log = await openForTest(standIn.url + parameters);
    await log.append('acme', 0, commits[0].lines);
    return { standIn, log, appendSecond: () => log.append('acme', 2, commits[1].lines) };
  }

  it('stores one event of the same type for each ledger event, and stays off BatchAppend', async () => {
    const { standIn } = await setUp();
    const stored = standIn.stream(STREAM).events.map(({ type, data }) => [type, Buffer.from(data).toString()]);
    expect(stored).toEqual(commits[0].lines.map((line) => ['PermissionsNamed', line]));
    expect(new Set(standIn.calls)).toEqual(new Set(['append']));
  });

  it.each([
    'timeout-before-commit',
    'timeout-after-commit',
    'unavailable-after-commit',
    'silence-after-commit',
  ] as const)('stores a commit once, and says so, after %s', async (fault) => {
    const { standIn, log, appendSecond } = await setUp({}, '&defaultDeadline=2000');
    standIn.failNextAppend(fault);
    expect(await appendSecond()).toBe('appended');
    expect(await log.read('acme', 0, 10)).toEqual(lines.slice(0, 4));
  });

  it("does not take a rival's events for its own when it reads back", async () => {
    const { standIn, log, appendSecond } = await setUp();
    const rival = history([2], { from: commits[0].tip, reason: 'rival' }).lines;
    standIn.failNextAppend('timeout-after-commit', 'timeout-after-commit');
    const outcomes = await Promise.all([appendSecond(), log.append('acme', 2, rival)]);
    expect(outcomes.toSorted()).toEqual(['appended', 'conflict']);
    expect(await log.read('acme', 2, 10)).toEqual(outcomes[0] === 'appended' ? commits[1].lines : rival);
  });

  it('gives up on an append that keeps failing', async () => {
    const { standIn, appendSecond } = await setUp();
    standIn.failNextAppend(...Array(3).fill('timeout-before-commit'));
    await expect(appendSecond()).rejects.toEqual(problem('LOG_UNAVAILABLE', /timed out/));
    expect(await appendSecond()).toBe('appended');
  });

  it('follows the leader, and never reads the head from a follower that lags', async () => {
    const { standIn, log, appendSecond } = await setUp();
    standIn.moveLeader();
    expect(await log.head('acme')).toMatchObject({ position: 2 });
    standIn.moveLeader();
    expect(await appendSecond()).toBe('appended');
  });

  it('stops waiting for a silent server, and recovers', async () => {
    const { standIn, log } = await setUp({}, '&defaultDeadline=2000');
    standIn.silent = true;
    await expect(log.head('acme')).rejects.toEqual(problem('LOG_UNAVAILABLE', /no answer within 2000 ms/));
    standIn.silent = false;
    expect(await log.head('acme')).toMatchObject({ position: 2 });
  });

  it.each(['error', 'end', 'leader', 'restart'] as const)('subscribes again after a drop by %s', async (how) => {
    const { standIn, log, appendSecond } = await setUp();
    const wake = vi.fn();
    const subscribed = (count: number) =>
      expect.poll(() => standIn.subscriptions.size, { timeout: 30_000 }).toBe(count);
    const stop = log.watch('acme', wake);
    await subscribed(1);
    if (how === 'leader') standIn.moveLeader();
    else if (how !== 'restart') standIn.dropSubscriptions(how);
    else {
      standIn.stop();
      await expect(log.head('acme')).rejects.toEqual(problem('LOG_UNAVAILABLE'));
      await standIn.start();
    }
    await subscribed(1);
    await log.head('acme');
    wake.mockClear();
    await appendSecond();
    await expect.poll(() => wake.mock.calls.length, { timeout: 30_000 }).toBeGreaterThan(0);
    stop();
    await subscribed(0);
  });

  it("names the server's limit when a commit is above it, and stores nothing", async () => {
    const { log } = await setUp({ maxAppendSize: 2000 });
    const large = history([20], { from: commits[0].tip }).lines;
    await expect(log.append('acme', 2, large)).rejects.toEqual(problem('COMMIT_TOO_LARGE', /2000 bytes/));
    expect(await log.head('acme')).toMatchObject({ position: 2 });
  });

  it('takes a commit above 16 MiB by a restore, which is the remedy that it names', async () => {
    const { log } = await setUp();
    const large = history([1, 600], { reason: 'x'.repeat(30_000) });
    await expect(log.append('large', 0, large.lines)).rejects.toMatchObject({
      code: 'COMMIT_TOO_LARGE',
      remedy: expect.stringContaining('permledger restore'),
    });
    expect(await log.load('large', large.head, [large.lines])).toBe('appended');
    expect(await log.head('large')).toEqual(large.head);
  });

  it('outlives an outage that lasts longer than the search for a leader', async () => {
    const { standIn, log } = await setUp({}, '&maxDiscoverAttempts=1&discoveryInterval=1');
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    onTestFinished(() => void process.off('unhandledRejection', unhandled));
    log.watch('acme', () => void log.head('acme').catch(() => {}));
    await expect.poll(() => standIn.subscriptions.size).toBe(1);
    standIn.silent = true;
    const asking = Array.from({ length: 5 }, () => log.head('acme').catch(() => log.head('acme')));
    await new Promise((resolve) => setTimeout(resolve, 100));
    standIn.stop();
    await Promise.allSettled(asking);
    standIn.silent = false;
    await standIn.start();
    await expect.poll(() => log.head('acme'), { timeout: 20_000 }).toMatchObject({ position: 2 });
    expect(unhandled).not.toHaveBeenCalled();
  });

  it.each(['tlsVerifyCert=false', 'colour=blue'])('says that %s has no effect, without the password', async (extra) => {
    const { url } = await standInForTest();
    const printed = [vi.spyOn(console, 'warn'), vi.spyOn(process, 'emitWarning').mockReturnValue()];
    onTestFinished(() => printed.forEach((spy) => spy.mockRestore()));
    await openForTest(`${url.replace('//', '//ops:s3cret@')}&${extra}`);
    const text = printed.flatMap((spy) => spy.mock.calls).join();
    expect(text).toContain(`${extra.split('=')[0]} of the log's URL has no effect`);
    expect(text).not.toContain('s3cret');
  });

  it("tells the server's time", async () => {
    const { log } = await setUp();
    expect(Math.abs((await log.clock()) - Date.now())).toBeLessThan(5000);
  });

  it('reports a trimmed stream', async () => {
    const { standIn, log } = await setUp();
    standIn.trim(STREAM, 1);
    await expect(log.read('acme', 0, 10)).rejects.toEqual(problem('CHAIN_BROKEN', /position 1: .* trimmed/));
  });

  it.each(['softDelete', 'tombstone'] as const)('never takes a stream for a new one after %s', async (how) => {
    const { standIn, log } = await setUp();
    standIn[how](STREAM);
    await expect(log.head('acme')).rejects.toEqual(problem('CHAIN_BROKEN', /deleted/));
    await expect(log.append('acme', 0, commits[0].lines)).rejects.toEqual(problem('CHAIN_BROKEN', /deleted/));
    expect(await log.orgs()).toEqual(['acme']);
  });

  it('keeps writers and other histories out of an unfinished restore', async () => {
    const { log } = await setUp();
    const large = history([20]);
    await log.load('copy', large.head, [large.lines.slice(0, -1)]);
    const unfinished = problem('RESTORE_INCOMPLETE', /19 of its 20/);
    await expect(log.append('copy', 0, lines)).rejects.toEqual(unfinished);
    await expect(log.load('copy', head, [lines])).rejects.toEqual(unfinished);
  });

  it('finds the leader from one address of a cluster', async () => {
    const { standIn } = await setUp();
    const log = await openForTest(`kurrentdb+discover://${standIn.host}:${standIn.ports[1]}?tls=false`);
    expect(await log.head('acme')).toMatchObject({ position: 2 });
  });

  it('takes TLS and credentials from the URL, and shows no password', async () => {
    const [key, cert] = [join(temporaryFolder(), 'key.pem'), join(temporaryFolder(), 'cert.pem')];
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
    const standIn = await standInForTest({
      tls: { key: readFileSync(key), cert: readFileSync(cert) },
      login: 'ops:s3cret',
    });
    const url = `esdb://ops:s3cret@localhost:${standIn.ports[0]}?tlsCAFile=${cert}`;

    const log = await openForTest(url);
    expect(await log.append('acme', 0, lines)).toBe('appended');
    expect(log.location).toBe(`esdb://localhost:${standIn.ports[0]}`);
    const withoutPassword = /^(?!.*s3cre)/;
    await expect(openForTest(url.replace('s3cret', 's3creT'))).rejects.toEqual(
      problem('LOG_UNAVAILABLE', /Unauthenticated/),
    );
    await expect(openForTest(url.replace(/\?.*/, ''))).rejects.toEqual(problem('LOG_UNAVAILABLE', withoutPassword));
    await expect(openForTest(`${url}&tls=maybe`)).rejects.toEqual(problem('INVALID_CONFIGURATION', withoutPassword));
  });
});
