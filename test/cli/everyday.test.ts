import { existsSync, readdirSync, statSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { newLedger, permledger, runProgram, startServer, temporaryFolder } from '../support/index.ts';

const ADA = 'ada@example.com';
const EDIT = 'object:Account:edit';

describe('on a data folder', () => {
  it('creates nothing for a read or a dry run, and the org for the first write', async () => {
    const ledger = newLedger();
    const [read, dryRun] = await Promise.all([
      ledger.run('check', ADA, EDIT),
      ledger.run('user', 'add', ADA, '--dry-run'),
    ]);
    expect(read).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(`no ledger in ${ledger.data}`) });
    expect(dryRun).toMatchObject({ code: 0, stdout: expect.stringContaining('nothing was written'), stderr: '' });
    expect(existsSync(ledger.data)).toBe(false);

    expect((await ledger.run('user', 'add', ADA)).stderr).toBe(`Created the org "default" in ${ledger.data}.\n`);
    for (const name of ['.', ...readdirSync(ledger.data)])
      expect(statSync(join(ledger.data, name)).mode & 0o077).toBe(0);
    expect((await ledger.run('access', ADA, '--org', 'typo')).stderr).toContain('It holds: default.');
  });

  it('grants and revokes, and still answers for the time between', async () => {
    const ledger = newLedger();
    await ledger.ok('user', 'add', ADA);
    await ledger.ok('set', 'create', 'Sales');
    expect(await ledger.ok('set', 'grant', 'Sales', EDIT, '--with-prerequisites')).toContain('  object:Account:read\n');
    const grant = ['grant', ADA, 'Sales', '--reason', 'Joins sales', '--id', 'hr-1'];
    expect(await ledger.ok(...grant, '--dry-run')).toMatch(/ada@example.com +gained +object:Account:edit/);
    const { position } = await ledger.json(...grant);
    await ledger.ok('revoke', ADA, 'Sales');
    expect(await ledger.ok(...grant)).toBe(`Already done under this id, at position ${position}.\n`);

    const [now, then] = await Promise.all([
      ledger.run('check', ADA, EDIT),
      ledger.run('explain', ADA, EDIT, '--at', String(position)),
    ]);
    expect(now).toMatchObject({ code: 1, stdout: expect.stringMatching(/^denied /) });
    expect(then.code).toBe(0);
    expect(then.stdout).toContain(`${ADA} > Sales > ${EDIT}`);
    expect(then.stdout).toContain(`by admin@permledger.local for ${userInfo().username}`);
    expect(then.stdout).toContain('reason: Joins sales');
  });
});

describe('beside a server', () => {
  const TRICKY = '=1+1 \u001b[2J\nallowed';
  let server;
  beforeAll(async () => {
    server = await startServer();
    const commands = [
      { type: 'CreateUser', username: ADA },
      { type: 'CreatePermissionSet', name: 'Wide' },
      { type: 'AssignPermissionSet', user: ADA, permissionSet: 'Wide' },
      {
        type: 'GrantPermissions',
        permissionSet: 'Wide',
        permissions: Array.from({ length: 12_000 }, (_, n) => `apexClass:C${n}`),
      },
    ];
    expect((await server.fetch('/v1/commands', { json: { commands, reason: TRICKY } })).status).toBe(200);
  });

  it('gives the same answer from the folder and the server, with all pages joined', async () => {
    const { position } = await (await server.fetch('/v1/me')).json();
    const [local, remote] = await Promise.all(
      [server.local, server.remote].map((cli) => cli.json('access', ADA, '--at', String(position))),
    );
    expect(remote).toEqual(local);
    expect(new Set(remote.permissions).size).toBe(12_000);
    expect(remote).not.toHaveProperty('cursor');
  });

  it('takes the server from variables, and global flags after the subcommand', async () => {
    const env = { PERMLEDGER_URL: server.url, PERMLEDGER_TOKEN: server.token, PERMLEDGER_DATA: '' };
    const cwd = temporaryFolder();
    const { stdout } = await runProgram(['who-can', 'apexClass:C1', '--csv'], { env, cwd });
    expect(stdout).toBe(`user,via\n${ADA},Wide\n`);
    expect(readdirSync(cwd)).toEqual([]);
  });

  it("keeps a user's text from acting in a terminal or a spreadsheet", async () => {
    const history = ['history', '--user', ADA, '--limit', '1'];
    const [table, csv, json] = await Promise.all([
      server.remote.ok(...history),
      server.remote.ok(...history, '--csv'),
      server.remote.json(...history),
    ]);
    expect(table).toContain(String.raw`=1+1 \u001b[2J\nallowed`);
    expect(csv).toContain(`"'=1+1 `);
    expect(json.events.map(({ reason }) => reason)).toEqual([TRICKY]);
  });

  it('ends quietly when its reader has seen enough', async () => {
    const running = server.remote.start('access', ADA, '--json');
    running.process.stdout.once('data', () => running.process.stdout.destroy());
    expect(await running.ended).toMatchObject({ code: 0, stderr: '' });
  });

  it.each(['local', 'remote'])('follows the log (%s), from a position, until it is interrupted', async (where) => {
    const add = async (username) =>
      (await server.fetch('/v1/commands', { json: { commands: [{ type: 'CreateUser', username }] } })).json();
    const { position } = await add(`before-${where}@example.com`);
    const following = server[where].start('history', '--follow', '--after', String(position - 1), '--json');
    await following.waitFor(/before-/);
    await add(`after-${where}@example.com`);
    await following.waitFor(/after-.*\n/);
    const { code, stdout } = await following.stop('SIGINT');
    expect(code).toBe(0);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).position),
    ).toEqual([position, position + 1]);
  });

  it('issues a token that works until the folder revokes it', async () => {
    const { id, token } = await server.remote.json('token', 'create', ADA, '--label', 'Laptop');
    const ada = permledger(['--url', server.url, '--token', token]);
    const [self, listed] = await Promise.all([ada.ok('whoami'), server.remote.ok('token', 'list')]);
    expect(self).toContain(`${ADA} in the org "default"`);
    expect(listed).toMatch(new RegExp(`${id} +${ADA} +Laptop`));
    await server.local.ok('token', 'revoke', id);
    const refused = await ada.run('whoami', '--json');
    expect(refused).toMatchObject({ code: 2, stdout: '' });
    expect(JSON.parse(refused.stderr).code).toBe('UNAUTHENTICATED');
  });

  it("refuses an --org that is not the token's", async () => {
    const { code, stderr } = await server.remote.run('user', 'add', 'ben@example.com', '--org', 'other');
    expect([code, stderr]).toEqual([2, expect.stringContaining('The token is for the org "default"')]);
  });

  it('stops cleanly on SIGTERM, after which the CLI says that the server is gone', async () => {
    expect((await server.stop()).code).toBe(0);
    expect(await server.remote.run('check', ADA, EDIT)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('SERVER_UNREACHABLE'),
    });
  });
});

it('never exits with 0 or 1, which are answers, for a mistake on the command line', async () => {
  const mistakes = [[], ['chek', ADA, EDIT], ['check', ADA], ['check', ADA, EDIT, '--att', '3']];
  for (const result of await Promise.all(mistakes.map((args) => runProgram(args)))) {
    expect(result).toMatchObject({ code: 2, stdout: '' });
  }
});
