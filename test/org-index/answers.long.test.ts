import { join } from 'node:path';
import { createClient } from '@permledger/client';
import { DAY } from '@permledger/domain';
import { openLog } from '@permledger/event-log';
import { temporaryFolder } from '@permledger/event-log/testing';
import { backfill, findSources } from '@permledger/importer';
import { Warnings } from '@permledger/importer/batch';
import { buildLedgerApp } from '@permledger/ledger/app';
import fc from 'fast-check';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expect, it } from 'vitest';
import { exportsOf, trailOf, writeCsv } from '../backfill/derived-sources.ts';
import { END, playHistory, START } from '../backfill/true-history.ts';
import { Played, step } from '../model/histories.ts';
import { runs } from '../support/runs.ts';
import { append, filesIn, ORG, sealAll, TINY } from './support.ts';

async function open(log, now, options = {}) {
  const ledger = await buildLedgerApp({ log, clock: () => now, ...options });
  const fetch = ledger.localFetch(ORG, 'the-os-user');
  return { ledger, client: createClient({ url: 'http://localhost', fetch, retries: 0, timeoutMs: Infinity }) };
}

/** Questions of every kind about the whole of a log, each a function of a client and a page size. */
async function questionsFor(client) {
  const { events, position: head } = await client.all('history', {});
  const { changes } = await client.all('changes', {});
  const some = (items, most) => [...new Set(items)].filter((_, nth, all) => nth % Math.ceil(all.length / most) === 0);
  const users = some(
    changes.map(({ userId }) => userId),
    3,
  );
  const permissions = some(
    changes.map(({ permission }) => permission),
    4,
  );
  const sets = some(
    events.flatMap(({ data }) => data.setId ?? []),
    3,
  );
  const points = [0.4, 0.7, 1].map((share) => Math.ceil(head * share));
  const questions = [];
  const list = (name, input) =>
    questions.push([
      [name, input],
      (asked, limit) => asked.all(name, { ...input, limit }).then((all) => ({ ...all, cursor: undefined })),
    ]);
  const one = (name, input) => questions.push([[name, input], (asked) => asked[name](input)]);

  list('changes', {});
  list('changes', { dangerous: true, after: points[0] });
  list('history', { order: 'desc' });
  one('coverage', {});
  for (const [nth, at] of points.entries()) {
    const period = { from: Math.ceil((points[nth - 1] ?? 2) / 2), to: at };
    for (const name of ['review', 'users', 'permissionSets', 'policies']) list(name, { at });
    list('violations', { at, excused: true });
    list('violations', { ...period, excused: true });
    list('diff', period);
    list('compare', { first: users[0], second: users.at(-1), at });
    for (const permissionSet of sets) list('permissionSetHolders', { permissionSet, at });
    for (const user of users) list('userAssignments', { user, at });
    for (const permission of permissions) {
      list('whoCan', { permission, ...period });
      for (const user of users) one('explain', { user, permission, at });
    }
    const soql = 'SELECT Id, AssigneeId, PermissionSetId, ExpirationDate FROM PermissionSetAssignment ORDER BY Id';
    questions.push([['query', at], (asked) => asked.query(soql, { at, all: true })]);
  }
  for (const commit of some(
    events.map((event) => event.commit),
    25,
  ))
    one('revert', { commit, dryRun: true });
  questions.push([
    ['evidence'],
    async (asked) => {
      const tables = {};
      for await (const { name, text } of asked.evidence({ from: points[0], to: head, permissions })) {
        if (name?.endsWith('.csv')) tables[name] = (tables[name] ?? '') + text;
      }
      return tables;
    },
  ]);
  return { questions, permissions };
}

/** Holds the answers from archived segments, a few items to a page, against those from memory in one page. */
async function expectSameAnswers(log, now) {
  const data = temporaryFolder();
  const plain = await open(log, now, { data });
  const { permissions } = await questionsFor(plain.client);
  const commands = permissions.map((each, nth) => ({
    type: 'DefinePolicy',
    name: `P${nth}`,
    mode: 'watch',
    allOf: [[each]],
  }));
  await plain.client.commands({ commands });
  const { questions } = await questionsFor(plain.client);

  // A log in memory has an index only if it is given a folder.
  const options = { data, index: { folder: temporaryFolder(), settings: TINY } };
  const indexing = await open(log, now, options);
  await indexing.client.me();
  await indexing.ledger.close();
  expect(filesIn(options.index.folder, 'segment').length).toBeGreaterThan(1);
  const archived = await open(log, now, options);

  const refusal = ({ code, message }) => ({ refusal: code ?? 'INTERNAL', message });
  const answered = new Set();
  for (const [question, ask] of questions) {
    const expected = await ask(plain.client, 10_000).catch(refusal);
    expect(await ask(archived.client, 3).catch(refusal), JSON.stringify(question)).toEqual(expected);
    if (['INTERNAL', 'INVALID_REQUEST'].includes(expected.refusal)) expect.fail(`${question[0]}: ${expected.message}`);
    if (!expected.refusal) answered.add(question[0]);
  }
  expect([...answered]).toEqual(expect.arrayContaining(['changes', 'violations', 'coverage', 'evidence', 'query']));
  for (const { ledger } of [plain, archived]) await ledger.close();
  await log.close();
}

it('answers about commands from segments and in short pages as from memory', { timeout: 0 }, async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 40, maxLength: 60 }), async (steps) => {
    const { org } = new Played(steps);
    const log = await openLog(':memory:');
    await append(log, sealAll(org.events));
    await expectSameAnswers(log, org.now + DAY);
  });
  await fc.assert(property, { ...runs(2), endOnFailure: true });
});

it('answers about a backfill with a gap in its trail likewise', { timeout: 0 }, async () => {
  const property = fc.asyncProperty(fc.noShrink(fc.nat()), async (seed) => {
    const generator = xoroshiro128plus(seed);
    const truth = playHistory({ below: (limit) => uniformInt(generator, 0, limit - 1) }, 40, false);
    const folder = temporaryFolder();
    const stamp = (time) => new Date(time).toISOString().replace(/[-:]|\.\d+/g, '');
    for (const time of [START + DAY, START + 9 * DAY, END]) {
      for (const [object, rows] of Object.entries(exportsOf(truth.at(time), time)))
        writeCsv(join(folder, stamp(time), `${object}.csv`), rows);
    }
    writeCsv(join(folder, `trail ${stamp(END)}.csv`), trailOf(truth.history.slice(15)));

    const log = await openLog(':memory:');
    const { ledger, client } = await open(log, END + 3 * DAY);
    await backfill(client, findSources([folder], { timeZone: 'UTC' }, new Warnings()));
    await ledger.close();
    await expectSameAnswers(log, END + 4 * DAY);
  });
  await fc.assert(property, { ...runs(1), endOnFailure: true });
});
