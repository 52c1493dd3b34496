import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { buildProgram } from '../program.ts';

let data;
beforeEach(() => void (data = mkdtempSync(join(tmpdir(), 'permledger-cli-'))));
afterEach(() => {
  rmSync(data, { recursive: true });
  process.exitCode = undefined;
});

/** Runs command lines in this process, and gives the stdout of the last. */
async function run(...commandLines) {
  let stdout = '';
  for (const line of commandLines) {
    stdout = '';
    const streams = { stdout: { write: (text) => (stdout += text) }, stderr: { write: () => true } };
    const { program, cli } = buildProgram(streams, { PERMLEDGER_DATA: data });
    const args = line.split(' ').map((word) => (word === "''" ? '' : word));
    await program.parseAsync(args, { from: 'user' }).finally(() => cli.close());
  }
  return stdout;
}

const accessAfter = async (...commandLines) =>
  JSON.parse(await run(...commandLines, 'access ada@x.com --json')).permissions;
const ADA_AND_SET = ['user add ada@x.com', 'set create Docs', 'set grant Docs object:Doc__c:edit --with-prerequisites'];
const [READ, EDIT] = ['object:Doc__c:read', 'object:Doc__c:edit'];

it('builds, mutes and takes apart a group', async () => {
  expect(await accessAfter(...ADA_AND_SET, 'group create Team Docs', 'grant ada@x.com Team')).toEqual([READ, EDIT]);
  expect(await accessAfter(`group mute Team ${EDIT}`)).toEqual([READ]);
  expect(await accessAfter('group update Team --name Crew', `group unmute Crew ${EDIT}`)).toEqual([READ, EDIT]);
  expect(await accessAfter('group remove Crew Docs')).toEqual([]);
  expect(await accessAfter('group add Crew Docs', `set revoke Docs ${READ} --with-dependants`)).toEqual([]);
  expect(await run('revoke ada@x.com Crew', 'group delete Crew', 'set delete Docs')).toContain('Deleted');
});

it("changes a user's profile, name and standing", async () => {
  const setUp = ['profile create Staff', `profile grant Staff ${READ} ${EDIT}`, 'user add old@x.com'];
  expect(await accessAfter(...setUp, 'user update old@x.com --username ada@x.com --profile Staff')).toEqual([
    READ,
    EDIT,
  ]);
  expect(await accessAfter('user deactivate ada@x.com')).toEqual([]);
  expect(await accessAfter('user activate ada@x.com', `profile revoke Staff ${EDIT}`)).toEqual([READ]);
  expect(await accessAfter("user update ada@x.com --profile ''")).toEqual([]);
  expect(await run('profile update Staff --name Old', 'profile delete Old')).toContain('Deleted');
});

it('gives an assignment a start and an expiry, and clears the expiry', async () => {
  expect(await accessAfter(...ADA_AND_SET, 'grant ada@x.com Docs --from 2090-01-01 --until 2090-02-01')).toEqual([]);
  const { events } = JSON.parse(await run('expiry ada@x.com Docs never', 'history --order desc -n 2 --json'));
  expect(events.map(({ data }) => data.expiresAt ?? null)).toEqual([null, expect.stringMatching(/^2090-02/)]);
});

it('counts a session-based set only in a session that has activated it', async () => {
  await run(...ADA_AND_SET, 'set update Docs --session-based', 'grant ada@x.com Docs');
  const check = `check ada@x.com ${READ} --session s1`;
  expect(await run('session activate ada@x.com Docs s1', check)).toMatch(/^allowed/);
  expect(await accessAfter()).toEqual([]);
  expect(await run('session deactivate ada@x.com Docs s1', check)).toMatch(/^denied/);
  expect(await run('session activate ada@x.com Docs s1', 'session end ada@x.com s1', check)).toMatch(/^denied/);
  expect(await accessAfter('set update Docs --no-session-based')).toEqual([READ, EDIT]);
});

it('counts the seats of a licence', async () => {
  await run('user add ada@x.com', 'license define set CPQ --seats 0');
  await expect(run('license assign ada@x.com CPQ')).rejects.toMatchObject({ code: 'NO_SEAT_LEFT' });
  await run('license define set CPQ --seats unlimited', 'license assign ada@x.com CPQ');
  await expect(run('license delete set CPQ')).rejects.toMatchObject({ code: 'IN_USE' });
  expect(await run('license revoke ada@x.com CPQ', 'license delete set CPQ')).toContain('Deleted');
});

it('defines custom permissions that need each other', async () => {
  await run('custom-permission define Small', 'custom-permission define Large --requires Small', 'set create Money');
  await expect(run('set grant Money custom:Large')).rejects.toMatchObject({ code: 'MISSING_PREREQUISITE' });
  expect(await run("custom-permission define Large --requires ''", 'set grant Money custom:Large')).toContain(
    'Granted',
  );
});

it('lists history after a position, up to a limit', async () => {
  const { events } = JSON.parse(await run(...ADA_AND_SET, 'history --after 2 --limit 3 --json'));
  expect(events.map(({ position }) => position)).toEqual([3, 4, 5]);
});

it('lists and shows each kind apart, though a set and a profile share a name', async () => {
  await run(
    ...ADA_AND_SET,
    'profile create Docs',
    'group create Team Docs',
    `group mute Team ${EDIT}`,
    'grant ada@x.com Team',
  );
  expect(await run('set show Docs --csv')).toBe(`permission\n${READ}\n${EDIT}\n`);
  expect(await run('profile show Docs')).toBe('Docs grants nothing.\n');
  const cascade = 'object:Doc__c:delete,,yes\nobject:Doc__c:modifyAll,,yes\n';
  expect(await run('group show Team --csv')).toBe(
    `permission,via,muted\n${READ},Docs,no\n${EDIT},Docs,yes\n${cascade}`,
  );
  expect(await run('group list --csv')).toMatch(/^name,label,holders,notes,members\nTeam,[^\n]*\n$/);
  expect(await run('set holders Docs')).toMatch(/ada@x.com +yes +in-force +Team/);
  expect(await run('user list')).toMatch(/ada@x.com +yes +Team/);
  expect(await run('user show ada@x.com')).toMatch(/Team +group +in-force/);
});
