import { csvParse } from 'd3-dsv';
import { beforeAll, describe, expect, it } from 'vitest';
import { browser, exported, expectText, openSignedIn, paramOf, visit } from './testing/browser.ts';
import { serveSampleOrg } from './testing/setting.ts';

const ADA = 'ada@example.com';
const BEN = 'ben@example.com';
const READ = 'object:Account:read';
const MATRIX = ['objects', 'fields', 'others'];
const CHILDREN = 'SELECT Name, (SELECT ExpirationDate, Assignee.Username FROM Assignments) FROM PermissionSet';

/** The CLI's arguments, and the views whose exports together hold its rows. A view may add columns at the end. */
const QUESTIONS: { cli: string[]; views: string[]; adds?: string[]; only?: (row) => boolean }[] = [
  { cli: ['user', 'list'], views: ['users?'], adds: ['frozen'] },
  { cli: ['user', 'show', ADA], views: [`user?name=${ADA}&tab=assignments`], adds: ['revokedBy', 'revokeReason'] },
  { cli: ['access', ADA], views: MATRIX.map((tab) => `user?name=${ADA}&tab=${tab}`) },
  { cli: ['group', 'list'], views: ['sets?'], adds: ['kind', 'description'], only: ({ kind }) => kind === 'group' },
  { cli: ['group', 'show', 'Support_Team'], views: MATRIX.map((tab) => `set?name=Support_Team&tab=${tab}`) },
  { cli: ['set', 'show', 'Accounts'], views: MATRIX.map((tab) => `set?name=Accounts&tab=${tab}`) },
  { cli: ['set', 'holders', 'Accounts'], views: ['set?name=Accounts&tab=holders'], adds: ['by', 'frozen'] },
  { cli: ['who-can', READ], views: [`permission?name=${READ}`] },
  { cli: ['who-can', READ, '--from', '0'], views: [`permission?name=${READ}&tab=period`] },
  { cli: ['history', '--user', ADA], views: [`history?user=${ADA}&layout=table`], adds: ['permissions'] },
  { cli: ['diff', '--from', '30'], views: ['compare?from=30'] },
  { cli: ['violations', '--excused'], views: ['policies?'] },
  { cli: ['violations', '--excused', '--from', '0'], views: ['policies?tab=period'] },
  { cli: ['policy', 'list'], views: ['policies?tab=policies'] },
  { cli: ['compare', ADA, BEN], views: [`two-users?first=${ADA}&second=${BEN}`] },
  { cli: ['review'], views: ['review?'] },
  { cli: ['query', CHILDREN], views: [`query?q=${encodeURIComponent(CHILDREN)}`] },
];

describe.skipIf(!browser)("the console's exports", () => {
  let server: Awaited<ReturnType<typeof serveSampleOrg>>;
  beforeAll(async () => {
    server = await serveSampleOrg();
  });

  it('hold the columns and rows that the CLI gives for the same question', { timeout: 300_000 }, async () => {
    const page = await openSignedIn(server);
    for (const { cli, views, adds = [], only = () => true } of QUESTIONS) {
      const expected = csvParse(await server.local.ok(...cli, '--csv'));
      const rows = [];
      for (const view of views) {
        await visit(page, view);
        const table = csvParse((await exported(page)).text);
        expect.soft(table.columns, view).toEqual([...expected.columns, ...adds]);
        rows.push(...table.filter(only));
      }
      const lines = (some) => some.map((row) => expected.columns.map((column) => row[column]).join()).sort();
      expect(expected.length, cli.join(' ')).toBeGreaterThan(0);
      expect.soft(lines(rows), cli.join(' ')).toEqual(lines(expected));
    }
  });

  it("hold the CLI's dangerous gains and its coverage, from the overview", async () => {
    const page = await openSignedIn(server);
    const { position } = await server.client.timeline({ at: new Date(Date.now() - 30 * 86_400_000) });
    const changes = csvParse(await server.local.ok('changes', '--dangerous', '--after', String(position), '--csv'));
    const gains = changes.filter(({ change }) => change === 'gained').reverse();
    expect(gains.length).toBeGreaterThan(0);
    expect([...csvParse((await exported(page, 'CSV: Gains')).text)]).toEqual(gains);
    expect((await exported(page, 'CSV: Coverage')).text).toBe(await server.local.ok('coverage', '--csv'));
  });

  it("take a typed period from the start of its first day, and carry the period, its zone and the answer's notes", async () => {
    const [move] = (await server.client.history({ user: ADA, type: 'AssignmentRevoked' })).events;
    const day = move.time.slice(0, 10);
    const page = await openSignedIn(server, 'compare?tz=UTC');
    async function typePeriod() {
      for (const name of ['From', 'To']) {
        await page.getByRole('textbox', { name, exact: true }).fill(day);
        await page.keyboard.press('Enter');
      }
    }
    await typePeriod();
    await expectText(page.getByRole('main')).toContain(`from ${day} 00:00:00 to ${day} 23:59:59`);
    expect((await exported(page)).text).toBe(await server.local.ok('diff', '--from', day, '--to', day, '--csv'));

    await visit(page, 'history?tz=UTC&layout=table');
    await typePeriod();
    const { events } = await server.client.history({ from: day, to: day });
    await expect.poll(async () => csvParse((await exported(page)).text).length).toBe(events.length);

    const sessionBased = (await server.client.permissionSets()).permissionSets.find((set) => set.sessionBased)!;
    const [{ permission }] = (await server.client.permissionSetContents({ permissionSet: sessionBased.id })).contents;
    await visit(page, `permission?name=${permission}&tab=period&tz=Asia/Tokyo&from=${paramOf(page, 'from')}`);
    const notes = await exported(page, 'notes');
    expect(notes.name).toMatch(new RegExp(`-from-${day}-090000-to-.+-Asia-Tokyo-position-\\d+.notes.txt$`));
    expect(notes.text).toContain(sessionBased.name);
  });
});
