import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { createClient } from '@permledger/client';
import { LedgerError } from '@permledger/domain';
import { allowsByName } from '@permledger/domain/access';
import { logUrlIn } from '@permledger/event-log';
import { openForTest, problem, temporaryFolder } from '@permledger/event-log/testing';
import { acceptRollback, buildLedgerApp } from '@permledger/ledger/app';
import { checkIndex, indexIn, OrgIndex } from '@permledger/org-index';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ADA, append, churn, filesIn, ORG, READ, TINY } from './support.ts';

const { commits, given } = churn(20);
const head = commits.at(-1).tip.position;
const ANSWERS = given.flatMap(() => [true, false]);
const assign = { type: 'AssignPermissionSet', user: ADA, permissionSet: 'Sales' };

/** Another process, as it were. `linesRead` counts what it takes from the log in order, as a replay does. */
async function open(data, { change = (line) => line, role = 'all' } = {}) {
  const log = await openForTest(logUrlIn(data));
  const [read, readAt] = [log.read.bind(log), log.readAt.bind(log)];
  const counts = { linesRead: 0 };
  log.readAt = async (...args) => (await readAt(...args)).map(change);
  log.read = async (...args) => {
    const lines = await read(...args);
    counts.linesRead += lines.length;
    return lines.map(change);
  };
  const ledger = await buildLedgerApp({ log, data, role, index: { settings: TINY } });
  onTestFinished(() => ledger.close());
  const client = createClient({ url: 'http://localhost', fetch: ledger.localFetch(ORG), retries: 0 });
  const check = async (at?) => (await client.check({ user: ADA, permission: READ, at })).allowed;
  async function answers() {
    const all = [];
    for (const at of given.flatMap((position) => [position, position + 1])) all.push(await check(at));
    return all;
  }
  async function replay(query) {
    const reports = [];
    for await (const report of client.replay(query)) reports.push(report);
    return reports.at(-1);
  }
  return { ...ledger, store: log, counts, client, check, answers, replay };
}

async function indexed(history = commits) {
  const data = temporaryFolder();
  const first = await open(data);
  await append(first.store, history);
  await first.check();
  await first.close();
  const folder = indexIn(data);
  const status = async () => (await checkIndex(folder, first.store, ORG)).status;
  return { data, folder, status, segments: filesIn(folder, 'segment'), snapshot: filesIn(folder, 'snapshot')[0] };
}

function flipBitsIn(file, bytes = (length) => Array.from({ length: length / 1028 }, (_, page) => page * 1028 + 9)) {
  const content = readFileSync(file);
  for (const at of bytes(content.length)) content[at] ^= 4;
  writeFileSync(file, content);
}

it('starts from the index, and reads only the tail of the log', async () => {
  const { data, status } = await indexed(commits.slice(0, -2));
  const ledger = await open(data, { role: 'projector' });
  await append(ledger.store, commits.slice(-2));
  expect([await ledger.answers(), ledger.counts.linesRead, await status()]).toEqual([ANSWERS, 2, 'sound']);
});

describe('an index is rebuilt, and no answer is wrong meanwhile', () => {
  it.each([
    ['that is missing', 'missing', ({ folder }) => rmSync(folder, { recursive: true })],
    ['with a changed snapshot', 'damaged', ({ snapshot }) => flipBitsIn(snapshot, () => [3000])],
    ['with a snapshot that is cut at a page', 'damaged', ({ snapshot }) => truncateSync(snapshot, 2056)],
    ['with an empty snapshot', 'damaged', ({ snapshot }) => truncateSync(snapshot, 0)],
    ['with a changed segment', 'damaged', ({ segments }) => flipBitsIn(segments[2])],
    ['with a segment that is cut short', 'damaged', ({ segments }) => truncateSync(segments[2], 1028)],
    ['with a missing segment', 'damaged', ({ segments }) => rmSync(segments[2])],
    ['with one segment in the place of another', 'damaged', ({ segments }) => copyFileSync(segments[3], segments[2])],
    [
      'of another release',
      'other-release',
      ({ snapshot }) => renameSync(dirname(snapshot), join(snapshot, '../..', 'f'.repeat(16))),
    ],
    [
      'of another history',
      'other-history',
      async ({ folder }) => cpSync((await indexed(churn(20, 'Other').commits)).folder, folder, { recursive: true }),
    ],
    [
      'of a longer history',
      'other-history',
      async ({ folder }) => cpSync((await indexed(churn(22).commits)).folder, folder, { recursive: true }),
    ],
  ])('%s', async (_, found, spoil) => {
    const index = await indexed();
    await Promise.resolve(spoil(index));
    expect(await index.status()).toBe(found);
    const ledger = await open(index.data);
    expect(await ledger.answers()).toEqual(ANSWERS);
    await ledger.close();
    expect([ledger.counts.linesRead, await index.status()]).toEqual([head, 'sound']);
  });

  it('that is deleted under a running process', async () => {
    const { data, folder, status } = await indexed();
    const ledger = await open(data);
    await ledger.check();
    rmSync(folder, { recursive: true });
    expect(await ledger.answers()).toEqual(ANSWERS);
    await ledger.close();
    expect(await status()).toBe('sound');
  });

  it('that is deleted under a process that only writes', async () => {
    const { data, folder, status } = await indexed();
    const ledger = await open(data, { role: 'command' });
    const addUser = (name) =>
      ledger.client.commands({ commands: [{ type: 'CreateUser', username: `${name}@example.com` }] });
    await addUser('bo');
    await ledger.index.close();
    rmSync(folder, { recursive: true });
    for (const name of ['cy', 'di']) await addUser(name).then(() => ledger.index.close());
    expect(await status()).toBe('sound');
  });
});

it('throws from a damaged page, and never answers no', async () => {
  const { data, folder, segments } = await indexed();
  const model = new OrgIndex({ folder, settings: TINY }).modelOf(ORG);
  await model.catchUp(await openForTest(logUrlIn(data)), ORG);
  for (const segment of segments) flipBitsIn(segment);
  const moment = { position: given[3], instant: Date.now() };
  expect(() => allowsByName(model.state, ADA, READ, moment)).toThrow(problem('NOT_READY', /being rebuilt/));
  expect(model.isAbandoned).toBe(true);
});

it('fails a whole batch of AuthZEN decisions that meets damage, rather than deny one of them', async () => {
  const { data, segments } = await indexed();
  const ledger = await open(data);
  await ledger.check();
  for (const segment of segments) flipBitsIn(segment);
  const question = {
    subject: { type: 'user', id: ADA },
    action: { name: 'read' },
    resource: { type: 'object', id: 'Account' },
  };
  const answer = await ledger.client.authzenEvaluations({ ...question, evaluations: [{ context: { at: given[3] } }] });
  expect([answer.evaluations.map(({ decision }) => decision), ledger.index.faults]).toEqual([[true], 1]);
});

it('knows a retry and reverts a commit from the archive, also when the writer meets damage there', async () => {
  const { data, folder } = await indexed();
  const first = await open(data);
  const request = { id: 'once', commands: [assign] };
  const answer = await first.client.commands(request);
  const { commit } = await first.client.commands({ commands: [{ ...assign, type: 'RevokeAssignment' }] });
  for (let n = 0; n < 20; n++)
    await first.client.commands({ commands: [{ type: 'CreatePermissionSet', name: `S${n}` }] });
  await first.close();

  const second = await open(data);
  expect(await second.client.commands(request)).toEqual({ ...answer, replayed: true });
  expect(second.counts.linesRead).toBe(0);
  await second.close();

  const third = await open(data);
  for (const segment of filesIn(folder, 'segment')) flipBitsIn(segment);
  expect(await third.client.commands(request)).toEqual({ ...answer, replayed: true });
  expect(third.index.faults).toBe(1);
  await third.index.close();
  await third.client.revert({ commit });
  expect(await third.check()).toBe(true);
});

it('answers and takes writes when the index cannot be written, and says so once', async () => {
  const data = temporaryFolder();
  writeFileSync(indexIn(data), 'A file is in the way.');
  const ledger = await open(data);
  const warn = vi.spyOn(ledger.app.logger, 'warn');
  await append(ledger.store, commits);
  await ledger.client.commands({ commands: [assign] });
  expect([await ledger.answers(), await ledger.check()]).toEqual([ANSWERS, true]);
  await ledger.close();
  expect(warn.mock.calls.map(([, message]) => message)).toEqual([expect.stringMatching(/^cannot write the index/)]);
});

it('is written with the same bytes by processes that come to it by different ways', async () => {
  const whole = await indexed();
  const data = temporaryFolder();
  const ledgers = [await open(data), await open(data)];
  for (const commit of commits) {
    await append(ledgers[0].store, [commit]);
    if (commit !== commits[0]) await Promise.all(ledgers.map((ledger) => ledger.check()));
  }
  for (const ledger of ledgers) await ledger.close();
  const contents = (files) => files.map((file) => readFileSync(file, 'hex'));
  expect(contents(filesIn(indexIn(data), 'segment'))).toEqual(contents(whole.segments));
});

it('removes the index of another release after a day, and what a killed process left after an hour', async () => {
  const { data, snapshot } = await indexed();
  const aged = (path, hours) => {
    mkdirSync(path);
    const time = new Date(Date.now() - hours * 3_600_000);
    utimesSync(path, time, time);
    return path;
  };
  const beside = (name) => join(snapshot, '../..', name);
  const paths = [
    aged(beside('a'.repeat(16)), 25),
    aged(`${snapshot}.1.tmp`, 2),
    aged(beside('b'.repeat(16)), 23),
    aged(`${snapshot}.2.tmp`, 0),
    aged(beside('merkle'), 25),
  ];
  const ledger = await open(data);
  await ledger.client.commands({ commands: [assign] });
  await ledger.close();
  expect(paths.map((path) => existsSync(path))).toEqual([false, false, true, true, true]);
});

describe('the log is believed, and not the index', () => {
  const tamper = (line) => (line.includes(`"position":${given[2]},`) ? line.replace('"actor":"', '"actor":"x') : line);

  it.each([
    ['history', ({ client }) => client.history({}).catch(() => {})],
    ['verify', ({ client }) => client.verify({})],
    ['replay --check', ({ replay }) => replay({ check: true }).catch(() => {})],
    [
      'the scheduled verification',
      ({ projector }) => projector.invalidate(ORG, new LedgerError('CHAIN_BROKEN', 'Found.')),
    ],
  ])('once %s has met damage behind the index, no process answers from it', async (_, meet) => {
    const { data } = await indexed();
    const ledger = await open(data, { change: tamper });
    expect(await ledger.check()).toBe(false);
    await meet(ledger);
    await expect(ledger.check()).rejects.toMatchObject({ code: 'CHAIN_BROKEN' });
    await ledger.close();
    await expect((await open(data, { change: tamper })).check()).rejects.toMatchObject({ code: 'CHAIN_BROKEN' });
  });

  it('replay --check finds an index that was forged with sound checksums, and replay replaces it', async () => {
    const { data, folder, status } = await indexed(commits.slice(0, -1));
    const index = new OrgIndex({ folder, settings: TINY });
    const forged = index.modelOf(ORG);
    await forged.catchUp(await openForTest(logUrlIn(data)), ORG);
    const revocation = commits.at(-1);
    forged.aggregate.evolve({ ...revocation.events[0], type: 'RequestChangedNothing', data: {} });
    forged.keep([revocation]);
    await index.close();

    const ledger = await open(data);
    await append(ledger.store, [revocation]);
    expect([await ledger.check(), await status()]).toEqual([true, 'sound']);
    expect((await ledger.replay({ check: true })).differences.join()).toContain(`the access of ${ADA}`);
    await ledger.replay({});
    expect([await ledger.check(), (await ledger.replay({ check: true })).differences]).toEqual([false, []]);
    await ledger.close();
    const next = await open(data);
    expect([await next.answers(), next.counts.linesRead]).toEqual([ANSWERS, 0]);
    expect(filesIn(folder).filter((file) => file.includes('.tmp'))).toEqual([]);
  });

  it('an accepted rollback discards the index', async () => {
    const { data, segments } = await indexed();
    await acceptRollback(await openForTest(logUrlIn(data)), { org: ORG, data, onBehalfOf: 'operator' });
    expect(segments.filter((segment) => existsSync(segment))).toEqual([]);
  });
});
