import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rehashed } from '@permledger/event-log/testing';
import { openDatabase } from '@permledger/sqlite';
import { beforeAll, describe, expect, it } from 'vitest';
import { newLedger, runProgram, type Server, startServer, temporaryFolder } from '../support/index.ts';

const QUESTION = ['ada@example.com', 'system:ApiEnabled'];

function saved(content: string | Buffer) {
  const path = join(temporaryFolder(), 'saved');
  writeFileSync(path, content);
  return path;
}

let server: Server;
let granted: number;
let exported: string;
let lines: string[];
let checkpoint: string;
let key: string;

async function commit(...commands: object[]): Promise<number> {
  const response = await server.fetch('/v1/commands', { json: { reason: 'Zoë said so', commands } });
  expect(response.status).toBe(200);
  return (await response.json()).position;
}

async function tokenOf(user: string): Promise<string> {
  return (await (await server.fetch('/v1/tokens', { json: { user } })).json()).token;
}

const bearer = (token: string) => ({ headers: { authorization: `Bearer ${token}` } });
let auditor: string;
let ada: string;

beforeAll(async () => {
  server = await startServer();
  granted = await commit(
    { type: 'CreateUser', username: 'ada@example.com' },
    { type: 'CreateUser', username: 'auditor@example.com' },
    { type: 'CreatePermissionSet', name: 'Api' },
    { type: 'CreatePermissionSet', name: 'Audit' },
    { type: 'GrantPermissions', permissionSet: 'Api', permissions: ['system:ApiEnabled'] },
    { type: 'GrantPermissions', permissionSet: 'Audit', permissions: ['system:ViewSetup'], withPrerequisites: true },
    { type: 'AssignPermissionSet', user: 'auditor@example.com', permissionSet: 'Audit' },
    { type: 'AssignPermissionSet', user: 'ada@example.com', permissionSet: 'Api' },
  );
  [auditor, ada] = [await tokenOf('auditor@example.com'), await tokenOf('ada@example.com')];
  await commit({ type: 'RevokeAssignment', user: 'ada@example.com', permissionSet: 'Api' });
  exported = await server.local.ok('export');
  lines = exported.trimEnd().split('\n');
  const signed = await server.local.run('checkpoint');
  checkpoint = saved(signed.stdout);
  key = /^Verifier key: (\S+)$/m.exec(signed.stderr)![1];
});

describe('verify', () => {
  it('passes the log, by folder and by server alike', async () => {
    const verdict = await server.local.json('verify', '--checkpoint', checkpoint);
    expect(verdict).toMatchObject({ ok: true, position: lines.length, checkpoint: { signatureChecked: true } });
    expect(await server.remote.json('verify', '--checkpoint', checkpoint)).toEqual(verdict);
    expect(await (await server.fetch('/v1/verify')).json()).toEqual({ ...verdict, checkpoint: undefined });
  });

  it.each([
    ['edited', () => lines.with(2, lines[2].replace('admin', 'eve')), /position 3: the event was changed/],
    ['dropped', () => lines.toSpliced(2, 1), /position 3: the event is missing/],
    ['swapped', () => lines.with(2, lines[3]).with(3, lines[2]), /position 3: .* out of order/],
    ['truncated', () => lines.slice(0, -1), /truncated/],
    ['re-hashed', () => rehashed(lines, 3, { reason: 'forged' }), /rewritten/],
  ])('exits with 1 for an export that was %s', async (_, tamper, message) => {
    const ended = await newLedger().run('verify', saved(tamper().join('\n')), '--checkpoint', checkpoint, '--key', key);
    expect(ended).toMatchObject({ code: 1, stdout: expect.stringMatching(message) });
  });

  it('says so when it has no key for the signature', async () => {
    const ended = await newLedger().run('verify', saved(exported), '--checkpoint', checkpoint);
    expect(ended).toMatchObject({ code: 0, stderr: expect.stringContaining('signature was not checked') });
  });

  it('exits with 2, and creates nothing, where there is no ledger', async () => {
    const nowhere = newLedger();
    expect(await nowhere.run('verify')).toMatchObject({ code: 2, stderr: expect.stringContaining('ORG_NOT_FOUND') });
    expect(existsSync(nowhere.data)).toBe(false);
  });
});

describe('an inclusion proof', () => {
  it('is the same from folder and server, and is checked with no ledger at hand', async () => {
    const proof = await server.local.ok('proof', String(granted), '--checkpoint', checkpoint);
    expect(await server.remote.ok('proof', String(granted))).toBe(proof);
    const elsewhere = newLedger();
    expect(
      await elsewhere.ok('verify-proof', saved(proof), '--key', saved(`Hashing: 9 events\nVerifier key: ${key}\n`)),
    ).toContain('Zoë said so');
    const moved = saved(proof.replace(/^index \d+/m, 'index 0'));
    expect(await elsewhere.run('verify-proof', moved, '--key', key)).toMatchObject({ code: 1 });
    expect(await elsewhere.run('verify-proof', saved(proof))).toMatchObject({ code: 2 });
  });
});

describe('the routes', () => {
  it("take ViewSetup, and ManageUsers for whatever holds a token's hash", async () => {
    const statuses = (token: string) =>
      Promise.all(
        [
          server.fetch('/v1/verify', bearer(token)),
          server.fetch('/v1/checkpoint', { method: 'POST', ...bearer(token) }),
          server.fetch('/v1/proof', { json: { position: granted }, ...bearer(token) }),
          server.fetch('/v1/proof', { json: { position: granted + 1 }, ...bearer(token) }),
          server.fetch('/v1/export', bearer(token)),
        ].map(async (response) => (await response).status),
      );
    expect(await statuses(ada)).toEqual([403, 403, 403, 403, 403]);
    expect(await statuses(auditor)).toEqual([200, 200, 200, 403, 403]);
  });

  it('take a checkpoint as an editor or a shell saved it', async () => {
    const text = readFileSync(checkpoint, 'utf8');
    for (const saved of [
      `\uFEFF${text.replaceAll('\n', '\r\n')}`,
      text.trimEnd(),
      JSON.stringify({ checkpoint: text }),
    ]) {
      const verdict = await (await server.fetch('/v1/verify', { json: { checkpoint: saved } })).json();
      expect(verdict).toMatchObject({ ok: true, checkpoint: { signatureChecked: true } });
      expect((await server.fetch('/v1/proof', { json: { position: 1, checkpoint: saved } })).status).toBe(200);
    }
  });

  it('refuse what is no checkpoint, no key or no event', async () => {
    const text = readFileSync(checkpoint, 'utf8');
    for (const [path, json] of [
      ['/v1/verify', { checkpoint: 'nonsense' }],
      ['/v1/verify', { checkpoint: text, verifierKey: 'nonsense' }],
      ['/v1/proof', { position: 1, checkpoint: text.replace(/\n\d+\n/, '\n1e9\n') }],
      ['/v1/proof', { position: lines.length + 1 }],
    ] as const) {
      expect((await server.fetch(path, { json })).status).toBe(400);
    }
  });
});

describe('export and restore', () => {
  it('move a log byte for byte, and never onto an org that has events', async () => {
    expect(await server.remote.ok('export')).toBe(exported);
    const copy = newLedger();
    const restored = await runProgram(['restore', '-', '--data', copy.data], { input: gzipSync(exported) });
    expect(restored).toMatchObject({ code: 0, stdout: expect.stringContaining(`Restored ${lines.length} events`) });
    expect(await copy.run('restore', saved(exported))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('ORG_NOT_EMPTY'),
    });
    expect(await copy.ok('export')).toBe(exported);
    expect(await copy.json('check', ...QUESTION, '--at', String(granted))).toMatchObject({ allowed: true });
  });

  it('restore creates nothing from a file that does not verify', async () => {
    const copy = newLedger();
    const ended = await copy.run('restore', saved(exported.replace('Zoë', 'Eve')));
    expect(ended).toMatchObject({ code: 1, stderr: expect.stringContaining('Nothing was restored.') });
    expect(existsSync(copy.data)).toBe(false);
  });

  it('replay --to --into makes a separate ledger as it was then', async () => {
    const then = newLedger();
    expect(await server.local.json('replay', '--to', String(granted - 1), '--into', then.data)).toMatchObject({
      position: granted,
    });
    expect(await then.json('check', ...QUESTION)).toMatchObject({ allowed: true, position: granted });
    expect(await server.local.json('check', ...QUESTION)).toMatchObject({ allowed: false });
  });
});

// Last, because it spoils the log.
describe('a log that is edited under a running server', () => {
  it('is named by verify, then served by nothing, and its sound part can be saved', async () => {
    const db = openDatabase(join(server.data, 'log.sqlite'));
    db.exec(
      `DROP TRIGGER events_no_update; UPDATE events SET line = replace(line, 'ada@', 'eve@') WHERE position = ${granted + 2}`,
    );
    db.close();

    const fault = { kind: 'broken', position: granted + 2 };
    expect(await (await server.fetch('/v1/verify')).json()).toMatchObject({ ok: false, fault });
    const check = await server.fetch(`/v1/check?user=${QUESTION[0]}&permission=${QUESTION[1]}`);
    expect(await check.json()).toMatchObject({ status: 503, code: 'CHAIN_BROKEN' });
    for (const cli of [server.local, server.remote]) {
      const ended = await cli.run('verify', '--json');
      expect([ended.code, JSON.parse(ended.stdout)]).toMatchObject([1, { fault }]);
    }
    expect(await server.local.run('user', 'add', 'eve@example.com')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('CHAIN_BROKEN'),
    });
    expect(await server.local.run('export')).toMatchObject({
      code: 2,
      stdout: `${lines.slice(0, granted + 1).join('\n')}\n`,
    });
  });
});
