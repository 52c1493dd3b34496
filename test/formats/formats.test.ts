import { chmodSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { definitionOf, EVENT_TYPES } from '@permledger/domain';
import { beforeAll, describe, expect, it } from 'vitest';
import { newLedger, type Server, startServer } from '../support/index.ts';

// The fixtures are what earlier releases wrote. If this fails, mend the program: a fixture is never edited or made again.

const FIXTURES = join(import.meta.dirname, 'fixtures');
const names = readdirSync(FIXTURES);
const textOf = (name, file) => readFileSync(join(FIXTURES, name, file), 'utf8');
const linesOf = (name, file) =>
  textOf(name, file)
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

const WAYS_IN = {
  async 'data folder'(name) {
    const { data } = newLedger();
    cpSync(join(FIXTURES, name, 'data'), data, { recursive: true });
    // Git does not keep modes, and a key that everyone can read is refused.
    chmodSync(join(data, 'keys', 'signing-key.pem'), 0o600);
    return data;
  },
  async export(name) {
    const ledger = newLedger();
    await ledger.ok('restore', join(FIXTURES, name, 'export.jsonl'));
    return ledger.data;
  },
};

it('the fixtures use every event type in its present version, with past dates and request ids', () => {
  const events = names.flatMap((name) => linesOf(name, 'export.jsonl'));
  const present = events.filter(({ type, version }) => version === definitionOf(type).version);
  expect([...new Set(present.map(({ type }) => type))].sort()).toEqual(EVENT_TYPES);
  expect(events.some(({ time, recordedAt }) => time < recordedAt)).toBe(true);
  expect(events.some(({ request }) => request?.id)).toBe(true);
});

describe.each(names.flatMap((name) => Object.keys(WAYS_IN).map((way) => [name, way])))(
  'fixture %s: its %s',
  (name, way) => {
    const { token, revokedToken, checkpoint, verifierKey, verdict } = JSON.parse(textOf(name, 'facts.json'));
    const exported = textOf(name, 'export.jsonl');
    let server: Server;
    const ask = async (path, json?) => (await server.fetch(path, { json })).json();

    beforeAll(async () => {
      server = await startServer({ data: await WAYS_IN[way](name), token });
    });

    it('verifies, also against the checkpoint signed then', async () => {
      const signed = { position: verdict.position, signatureChecked: true };
      expect(await ask('/v1/verify', { checkpoint, verifierKey })).toMatchObject({ ...verdict, checkpoint: signed });
    });

    it('takes its token, and not the one that was revoked', async () => {
      const statusWith = async (bearer) =>
        (await server.fetch('/v1/me', { headers: { authorization: `Bearer ${bearer}` } })).status;
      expect([await statusWith(token), await statusWith(revokedToken)]).toEqual([200, 401]);
    });

    // Fields may be added to an answer, and its sentences were not recorded.
    it('gives the recorded answers', async () => {
      for (const { path, answer } of linesOf(name, 'reads.jsonl'))
        expect.soft(await ask(path), path).toMatchObject(answer);
    });

    it('answers a retried request as it did then, and refuses its id with other content', async () => {
      for (const { path, body, answer } of linesOf(name, 'retries.jsonl')) {
        expect.soft(await ask(path, body), body.id).toMatchObject(answer);
        expect
          .soft(await ask(path, { ...body, reason: 'Another' }), body.id)
          .toMatchObject({ code: 'REQUEST_ID_REUSED' });
      }
      expect(await (await server.fetch('/v1/export')).text()).toBe(exported);
    });

    it('takes new writes on top, and leaves the old events as they are', async () => {
      const user = 'new@example.com';
      const commands = [
        { type: 'CreateUser', username: user },
        { type: 'AssignPermissionSet', user, permissionSet: 'Sales' },
      ];
      const { position } = await ask('/v1/commands', { commands, expectedPosition: verdict.position });
      expect(await ask(`/v1/check?user=${user}&permission=object:Account:edit`)).toMatchObject({
        allowed: true,
        position,
      });
      const soql = `SELECT Id FROM PermissionSetAssignment WHERE Assignee.Username = '${user}'`;
      expect(await ask(`/services/data/v62.0/query?q=${soql}`)).toMatchObject({ totalSize: 1 });
      expect(await ask('/v1/verify', { checkpoint, verifierKey })).toMatchObject({ ok: true, position });
      expect((await (await server.fetch('/v1/export')).text()).slice(0, exported.length)).toBe(exported);
    });

    // An export holds no key.
    if (way !== 'data folder') return;
    it('goes on signing with its key', async () => {
      expect(await ask('/v1/checkpoint', {})).toMatchObject({ verifierKey });
    });
  },
);
