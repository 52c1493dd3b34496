import { chmodSync, existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { logUrlIn } from '@permledger/event-log';
import { history, openForTest, problem, temporaryFolder } from '@permledger/event-log/testing';
import { afterEach, describe, expect, it } from 'vitest';
import { buildProgram } from '../../program.ts';

afterEach(() => void (process.exitCode = undefined));

async function run(data: string, ...args: string[]) {
  process.exitCode = undefined;
  const seen = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => Boolean((seen[name] += text)) });
  const { program, cli } = buildProgram(
    { stdout: stream('stdout'), stderr: stream('stderr') },
    { PERMLEDGER_DATA: data },
  );
  await program.parseAsync([...args, '--json'], { from: 'user' }).finally(() => cli.close());
  return { code: process.exitCode ?? 0, answer: JSON.parse(seen.stdout), stderr: seen.stderr };
}

async function twoOrgs() {
  const data = temporaryFolder();
  await run(data, 'init');
  for (const org of ['north', 'south']) await run(data, 'user', 'add', `ada@${org}.example`, '--org', org);
  return data;
}

const orgsIn = async (data: string) => (await run(data, 'org', 'list')).answer.orgs;
const add = async (data: string, org: string, lines: string[]) =>
  (await openForTest(logUrlIn(data))).append(org, 0, lines);
const damaged = () => history([1, 1]).lines.map((line) => line.replace('"actor":"', '"actor":"x'));

describe('init', () => {
  it('makes a log and a key but no org, and changes nothing when it is run again', async () => {
    const data = join(temporaryFolder(), 'new');
    const { answer } = await run(data, 'init');
    expect(answer).toMatchObject({ orgs: [], key: expect.stringMatching(/^[0-9a-f]{16}$/) });
    expect((await run(data, 'init')).answer).toEqual(answer);
    expect((await run(data, 'doctor')).answer.checks.filter(({ status }) => status === 'problem')).toEqual([]);
  });

  it('makes a second key for a shared log only when told to adopt it', async () => {
    const [first, second] = [await twoOrgs(), temporaryFolder()];
    const shared = ['--log', logUrlIn(first)];
    await expect(run(second, 'init', ...shared)).rejects.toEqual(problem('SIGNING_KEY_MISSING'));
    await run(second, 'init', '--adopt-key', ...shared);
    expect((await run(first, 'checkpoint', '--org', 'north')).stderr).toContain('--adopt-key');
    expect((await run(first, 'doctor')).answer.checks).toContainEqual(
      expect.objectContaining({ check: 'keys', status: 'problem' }),
    );
  });
});

it('says after a restore that the signing key is missing, unless it was put back', async () => {
  const [data, backup] = [await twoOrgs(), join(temporaryFolder(), 'backup')];
  await run(data, 'backup', backup);
  expect((await run(temporaryFolder(), 'restore', backup)).stderr).toContain('holds no signing key');
  expect((await run(data, 'restore', backup)).stderr).not.toContain('signing key');
});

describe('doctor', () => {
  it('creates nothing where there is no ledger', async () => {
    const data = join(temporaryFolder(), 'none');
    expect(await run(data, 'doctor')).toMatchObject({
      code: 1,
      answer: { checks: [{ check: 'store', status: 'problem' }] },
    });
    expect(existsSync(data)).toBe(false);
  });

  it('names every problem in one run', async () => {
    const data = await twoOrgs();
    const { answer } = await run(data, 'checkpoint', '--org', 'north');
    writeFileSync(join(data, 'keys', 'north.checkpoint'), answer.checkpoint.replace(/\n\d+\n/, '\n999\n'));
    chmodSync(join(data, 'keys', 'signing-key.pem'), 0o644);
    await add(data, 'broken', damaged());
    await add(
      data,
      'early',
      history([1], { from: { position: 0, hash: '0'.repeat(64), time: '2999-01-01T00:00:00.000Z' } }).lines,
    );

    const {
      code,
      answer: { checks },
    } = await run(data, 'doctor');
    expect(code).toBe(1);
    expect(
      checks.filter(({ status }) => status === 'problem').map(({ check, detail }) => `${check}: ${detail}`),
    ).toEqual(
      expect.arrayContaining(
        [/^store: .*"broken"/, /^clock: .*"early"/, /^keys: .*chmod 600/, /^keys: .*covers 999/].map((pattern) =>
          expect.stringMatching(pattern),
        ),
      ),
    );
  });
});

describe('a backup', () => {
  it('holds every org privately, restores them all, and can be restored again after an interruption', async () => {
    const [data, folder, restored] = [await twoOrgs(), temporaryFolder(), temporaryFolder()];
    expect((await run(data, 'backup', folder)).code).toBe(0);
    for (const name of readdirSync(folder)) expect(statSync(join(folder, name)).mode & 0o077).toBe(0);
    const [file, checkpoint] = [join(folder, 'north.jsonl.gz'), join(folder, 'north.checkpoint')];
    expect((await run(data, 'verify', file, '--checkpoint', checkpoint)).answer.checkpoint.signatureChecked).toBe(true);

    await run(restored, 'restore', file, '--org', 'north');
    await run(restored, 'restore', folder);
    expect((await orgsIn(restored)).map(({ org }) => org)).toEqual(['north', 'south']);
    expect(await orgsIn(restored)).toEqual(await orgsIn(data));
    await expect(run(data, 'backup', folder)).rejects.toThrow('not empty');
  });

  it('goes on past a damaged org, and fails', async () => {
    const [data, folder] = [await twoOrgs(), temporaryFolder()];
    await add(data, 'broken', damaged());
    const { code, answer } = await run(data, 'backup', folder);
    expect([code, answer.orgs.length, answer.failed[0].org]).toEqual([2, 2, 'broken']);
    expect(readdirSync(folder).join()).not.toContain('broken');
    expect((await run(temporaryFolder(), 'restore', folder)).stderr).toContain('"broken" is not in this backup');
  });

  it('restores nothing if an export is cut off, an org has other events, or the backup is unfinished', async () => {
    const [data, folder, restored] = [await twoOrgs(), temporaryFolder(), temporaryFolder()];
    await run(data, 'backup', folder);
    await run(restored, 'user', 'add', 'bob@example.com', '--org', 'south');
    await expect(run(restored, 'restore', folder)).rejects.toEqual(problem('ORG_NOT_EMPTY'));

    const lines = await (await openForTest(logUrlIn(data))).read('south', 0, 100);
    writeFileSync(join(folder, 'south.jsonl.gz'), gzipSync(lines.slice(0, -1).join('\n')));
    expect(await run(restored, 'restore', folder)).toMatchObject({ code: 1, answer: { fault: { kind: 'truncated' } } });
    rmSync(join(folder, 'backup.json'));
    await expect(run(restored, 'restore', folder)).rejects.toThrow('no finished backup');
    expect(await orgsIn(restored)).toHaveLength(1);
  });
});
